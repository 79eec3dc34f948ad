import './without.test.js';
import './blobwright/adapters.js';
