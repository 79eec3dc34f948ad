import type { MakeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { POLYFILL_MARK } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds, type Feature } from '../../feature.ts';
import { applyOptions, convertsArguments, toBlobParts } from '../blob/arguments.ts';
import { withoutNormalization } from '../blob/constructor.ts';
import { makeFromAnyParts } from '../blob/mixed-blob.ts';
import { toDictionary, toLongLong, toUSVString } from '../webidl/conversions.ts';
import {
  createPrototype,
  defineInterface,
  setPrototype,
  withAttributes,
} from '../webidl/interface.ts';

type FileMaker = (parts: BlobPart[], name: string, type: string, lastModified: number) => Blob;

const toString = (): string => '[object File]';

function fileMaker(scope: Scope, prototype: object): FileMaker {
  const { File } = scope;
  if (holds(() => new File([], ''))) {
    return (parts, name, type, lastModified) => {
      const make: MakeBlob = (given) => new File(given, name, { type, lastModified });
      const file = makeFromAnyParts(scope, make, parts);
      // Firefox 68 and 78 turn a slash into a colon. A test suite's stand-in may change the name in
      // other ways, which must stay.
      if (/\//.test(name) && (file as File).name !== name) withAttributes(file, { name });
      // happy-dom 21 replaces a `lastModified` of 0 with the current time. It and Bun 1.5 also
      // stringify a File as "[object Blob]".
      if ((file as File).lastModified !== lastModified) withAttributes(file, { lastModified });
      return /Blob/.test(String(file)) ? withAttributes(file, { toString }) : file;
    };
  }
  const makeBlob = withoutNormalization((parts, type) => new scope.Blob(parts, { type }));
  // The engine cannot construct a File, so use a Blob. The native getters on `File.prototype`
  // would throw for it, so own properties hide them.
  return (parts, name, type, lastModified) => {
    const file = makeBlob(parts, type);
    setPrototype(file, prototype);
    return withAttributes(file, {
      name,
      lastModified,
      lastModifiedDate: new Date(lastModified),
      webkitRelativePath: '',
      toString,
    });
  };
}

/**
 * In Bun 1.5, `File.prototype` is `Blob.prototype`, so `instanceof` must ask the engine's class.
 * https://github.com/oven-sh/bun/issues/26899
 */
function defineInstanceCheck(File: object, EngineFile: Scope['File']): void {
  Object.defineProperty(File, Symbol.hasInstance, {
    value(this: typeof Blob, value: unknown) {
      return (
        value instanceof EngineFile && Object.prototype.isPrototypeOf.call(this.prototype, value)
      );
    },
  });
}

/**
 * `new File(parts, name, options)`, which throws before Chrome 38, Firefox 28, Safari 10.1 and
 * Edge 79. https://w3c.github.io/FileAPI/#file-constructor
 */
export const fileConstructor: Feature = {
  id: 'file.constructor',
  probe: ({ File, Blob }) =>
    // Every real implementation demands a name, so this is a test suite's stand-in: leave it alone.
    holds(() => new File(...([[]] as unknown as [[], string]))) ||
    (convertsArguments((parts, options) => new File(parts as [], '', options as object)) &&
      // Firefox 78 turns a slash into a colon. https://github.com/w3c/FileAPI/issues/41
      new File([], '/').name === '/' &&
      // Where File and Blob share a prototype, as in Bun 1.5, a Blob must not become a File.
      !(new Blob([]) instanceof File) &&
      // File must inherit from Blob, so it is replaced whenever Blob is.
      (POLYFILL_MARK in File || !(POLYFILL_MARK in Blob))),
  requires: ({ Blob }) => new Blob([]),
  install(scope, patch) {
    const prototype =
      scope.File?.prototype || createPrototype('File', scope.Blob, ['name', 'lastModified']);
    const makeFile = fileMaker(scope, prototype);
    const EngineFile = scope.File;
    const File = defineInterface(scope, patch, 'File', 2, prototype, (...args) => {
      if (args.length < 2) throw new TypeError('Cannot create a File: it has no name');
      const given = toBlobParts(scope, args[0]);
      const name = toUSVString(args[1]);
      const options = toDictionary(args[2]);
      const [parts, type] = applyOptions(scope, given, options);
      const { lastModified = Date.now() } = options;
      return makeFile(parts, name, type, toLongLong(lastModified));
    });
    if (prototype === scope.Blob.prototype) defineInstanceCheck(File, EngineFile);
  },
};
