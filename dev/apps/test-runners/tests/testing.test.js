import './auto.test.js';
import './blobwright/bridges.js';
import './blobwright/capture.js';
