import type { MakeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { POLYFILL_MARK } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds, type Feature } from '../../feature.ts';
import { applyOptions, takesArguments, toBlobParts } from '../blob/arguments.ts';
import { blobConstructor, keepingText } from '../blob/constructor.ts';
import { makeFromAnyParts } from '../blob/mixed-blob.ts';
import { toDictionary, toLongLong, toUSVString } from '../webidl/conversions.ts';
import { createPrototype, defineInterface, withAttributes } from '../webidl/interface.ts';

type FileMaker = (parts: BlobPart[], name: string, type: string, lastModified: number) => Blob;

const toString = (): string => '[object File]';

function fileMaker(scope: Scope): FileMaker {
  const { File } = scope;
  if (holds(() => new File([], ''))) {
    return (parts, name, type, lastModified) => {
      const make: MakeBlob = (given) => new File(given, name, { type, lastModified });
      const file = makeFromAnyParts(scope, make, parts);
      // happy-dom takes 0 for now. It and Bun show a File as a Blob.
      if ((file as File).lastModified !== lastModified) withAttributes(file, { lastModified });
      return /Blob/.test(String(file)) ? withAttributes(file, { toString }) : file;
    };
  }
  const makeBlob = keepingText((parts, type) => new scope.Blob(parts, { type }));
  // The engine's getters on File.prototype refuse a Blob, so the Blob gets values of its own.
  return (parts, name, type, lastModified) =>
    withAttributes(makeBlob(parts, type), {
      name,
      lastModified,
      lastModifiedDate: new Date(lastModified),
      webkitRelativePath: '',
      toString,
    });
}

/** Bun's Files have the prototype of Blob, so only its own class can tell which is which. */
function tellFromBlobs(File: object, EngineFile: Scope['File']): void {
  Object.defineProperty(File, Symbol.hasInstance, {
    value(this: typeof Blob, value: unknown) {
      return (
        value instanceof EngineFile && Object.prototype.isPrototypeOf.call(this.prototype, value)
      );
    },
  });
}

/** `new File(parts, name, options)`: on the engine's constructor, or as a Blob with a name. */
export const fileConstructor: Feature = {
  id: 'file.constructor',
  buildsOn: [blobConstructor],
  probe: ({ File, Blob }) =>
    // Every real implementation demands a name, so this is a test suite's stand-in: leave it alone.
    holds(() => new File(...([[]] as unknown as [[], string]))) ||
    (takesArguments((parts, options) => new File(parts as [], '', options as object)) &&
      // In Bun, File and Blob share a prototype, so a replacement could make every Blob a File.
      !(new Blob([]) instanceof File) &&
      // File must inherit from Blob, so it is replaced whenever Blob is.
      (POLYFILL_MARK in File || !(POLYFILL_MARK in Blob))),
  requires: ({ Blob }) => new Blob([]),
  install(scope, patch) {
    const makeFile = fileMaker(scope);
    const prototype = scope.File?.prototype || createPrototype('File', scope.Blob);
    const EngineFile = scope.File;
    const File = defineInterface(scope, patch, 'File', 2, prototype, (...args) => {
      if (args.length < 2) throw new TypeError('Cannot create a File: it has no name');
      const given = toBlobParts(scope, args[0]);
      const name = toUSVString(args[1]);
      const options = toDictionary(args[2], 'options');
      const [parts, type] = applyOptions(scope, given, options);
      const { lastModified = Date.now() } = options;
      return makeFile(parts, name, type, toLongLong(lastModified));
    });
    if (prototype === scope.Blob.prototype) tellFromBlobs(File, EngineFile);
  },
};
