// `Promise.all` iterates its argument, so arrays need their iterator too.
import 'core-js/modules/es.array.iterator.js';
import 'core-js/modules/es.promise.js';
