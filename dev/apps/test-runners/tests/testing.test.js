import './auto.test.js';
