/** Members by their owner, where `#` stands for the prototype and the empty name for the global. */
type Library = Record<string, string>;

/** What each edition of ECMAScript added. Typed arrays count as ES5: browsers had them by then. */
export const EDITIONS: Record<number, Library> = {
  2009: {
    Object: `create defineProperties defineProperty freeze getOwnPropertyDescriptor getOwnPropertyNames
      getPrototypeOf isExtensible isFrozen isSealed keys preventExtensions seal`,
    Array: 'isArray',
    'Array#': `concat every filter forEach indexOf join lastIndexOf map pop push reduce reduceRight reverse
      shift slice some sort splice toLocaleString toString unshift`,
    String: 'fromCharCode',
    'String#': `charAt charCodeAt concat indexOf lastIndexOf localeCompare match replace search slice split
      substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase trim valueOf
      anchor big blink bold fixed fontcolor fontsize italics link small strike sub sup trimLeft trimRight`,
    Number: '',
    Math: 'abs acos asin atan atan2 ceil cos exp floor log max min pow random round sin sqrt tan',
    JSON: 'parse stringify',
    ArrayBuffer: 'isView',
    'ArrayBuffer#': 'byteLength slice',
    TypedArray: '',
    'TypedArray#': 'buffer byteLength byteOffset set subarray',
    Uint8Array: '',
    'Uint8Array#': '',
    // For the browsers that had these collections before 2016.
    Map: '',
    'Map#': 'clear delete entries forEach get has keys set size values',
    'Set#': 'add clear delete entries forEach has keys size values',
    'WeakMap#': 'delete get has set',
  },
  2016: {
    '': 'Map Promise Proxy Reflect Set Symbol WeakMap WeakSet',
    Object: 'assign getOwnPropertyDescriptors getOwnPropertySymbols is setPrototypeOf',
    Array: 'from of',
    'Array#': 'copyWithin entries fill find findIndex includes keys values',
    String: 'fromCodePoint raw',
    'String#': 'codePointAt endsWith includes normalize padEnd padStart repeat startsWith',
    Number: 'isFinite isInteger isNaN isSafeInteger parseFloat parseInt',
    Math: 'acosh asinh atanh cbrt clz32 cosh expm1 fround hypot imul log10 log1p log2 sign sinh tanh trunc',
    Promise: 'all race reject resolve',
    'Promise#': 'catch then',
    TypedArray: 'from of',
    'TypedArray#': `copyWithin entries every fill filter find findIndex forEach includes indexOf join keys
      lastIndexOf map reduce reduceRight reverse slice some sort toLocaleString toString values`,
  },
  2018: { Object: 'entries values', 'Promise#': 'finally' },
  2019: {
    '': 'globalThis',
    Object: 'fromEntries',
    'Array#': 'flat flatMap',
    'String#': 'trimEnd trimStart',
  },
  [Infinity]: {
    '': `AggregateError AsyncDisposableStack Atomics BigInt BigInt64Array BigUint64Array DisposableStack
      FinalizationRegistry Float16Array Iterator SharedArrayBuffer SuppressedError Temporal WeakRef`,
  },
};
