// What passes here must pass with Blobwright too, so the other two files start with this one.
import './habits/blobs.js';
import './habits/file-saver.js';
import './habits/reading.js';
