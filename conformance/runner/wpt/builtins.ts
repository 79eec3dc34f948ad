// What testharness.js and the tests use of the language, for engines and profiles that are too old.
// It loads after the polyfills, and holds nothing of the File API.
// Not the array methods of ES5: in PhantomJS 1.9, those of core-js give arrays whose length is 0.
import 'core-js/es/array/fill.js';
import 'core-js/es/array/find.js';
import 'core-js/es/array/flat.js';
import 'core-js/es/array/from.js';
import 'core-js/es/array/includes.js';
import 'core-js/es/array/iterator.js';
import 'core-js/es/function/index.js';
import 'core-js/es/map/index.js';
import 'core-js/es/number/index.js';
import 'core-js/es/object/index.js';
import 'core-js/es/promise/index.js';
import 'core-js/es/set/index.js';
import 'core-js/es/string/index.js';
import 'core-js/es/symbol/iterator.js';
import 'core-js/modules/es.symbol.js';

// Since ES2015 the kinds of error inherit from Error, which is how testharness.js knows them.
for (const kind of [RangeError, ReferenceError, SyntaxError, TypeError])
  Object.setPrototypeOf?.(kind, Error);

if (typeof Uint8Array !== 'undefined' && !Uint8Array.prototype[Symbol.iterator]) {
  Object.defineProperty(Uint8Array.prototype, Symbol.iterator, { value: [][Symbol.iterator] });
}
