// The functions that Blobwright uses and old engines lack. core-js keeps those that work.
import 'core-js/modules/es.function.bind.js';
import 'core-js/modules/es.object.assign.js';
import 'core-js/modules/es.array.fill.js';
