// What testharness.js and the tests use of the language, for engines and profiles that are too old.
// It loads after the polyfills, and holds nothing of the File API.
import 'core-js/es/array/index.js';
import 'core-js/es/function/index.js';
import 'core-js/es/map/index.js';
import 'core-js/es/number/index.js';
import 'core-js/es/object/index.js';
import 'core-js/es/promise/index.js';
import 'core-js/es/set/index.js';
import 'core-js/es/string/index.js';
import 'core-js/es/symbol/index.js';
import 'core-js/modules/es.typed-array.iterator.js';

// Since ES2015 the kinds of error inherit from Error, which is how testharness.js knows them.
for (const kind of [RangeError, ReferenceError, SyntaxError, TypeError])
  Object.setPrototypeOf(kind, Error);
