// The built-ins beyond ES5 that Blobwright uses. core-js leaves those alone that work.
import 'core-js/modules/es.function.bind.js';
import 'core-js/modules/es.object.assign.js';
import 'core-js/modules/es.array.fill.js';
import 'core-js/modules/es.array.iterator.js';
import 'core-js/modules/es.promise.js';
import 'core-js/modules/es.promise.finally.js';
