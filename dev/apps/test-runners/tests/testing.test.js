import './auto.test.js';
import './blobwright/bridges.js';
import './blobwright/capture.js';
import './blobwright/forms.js';
import './blobwright/realm.js';
