import './blobwright/capture-elsewhere.js';
import './incoming/blobs-equal.js';
import './incoming/choose.js';
import './incoming/data-transfer.js';
import './incoming/drop.js';
import './incoming/frames.js';
import './incoming/handles.js';
import './incoming/libraries.js';
