import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';
import { holds } from '../../holds.ts';
import { applyOptions, takesArguments, toBlobParts } from '../blob/arguments.ts';
import { blobConstructor } from '../blob/constructor.ts';
import { toDictionary, toLongLong, toUSVString } from '../webidl/conversions.ts';
import { createPrototype, defineInterface, withAttributes } from '../webidl/interface.ts';

type FileMaker = (parts: BlobPart[], name: string, type: string, lastModified: number) => Blob;

function fileMaker(scope: Scope): FileMaker {
  const { File } = scope;
  if (holds(() => new File([], ''))) {
    return (parts, name, type, lastModified) => new File(parts, name, { type, lastModified });
  }
  // The engine's getters on File.prototype refuse a Blob, so the Blob gets values of its own.
  return (parts, name, type, lastModified) =>
    withAttributes(new scope.Blob(parts, { type }), {
      name,
      lastModified,
      lastModifiedDate: new Date(lastModified),
      webkitRelativePath: '',
    });
}

/** `new File(parts, name, options)`: on the engine's constructor, or as a Blob with a name. */
export const fileConstructor: Feature = {
  id: 'file.constructor',
  buildsOn: [blobConstructor],
  probe: ({ File }) =>
    takesArguments((parts, options) => new File(parts as [], '', options as object)),
  requires: ({ Blob }) => new Blob([]),
  install(scope, patch) {
    const makeFile = fileMaker(scope);
    const prototype = scope.File?.prototype || createPrototype('File', scope.Blob);
    defineInterface(scope, patch, 'File', prototype, (...args) => {
      if (args.length < 2) throw new TypeError('Cannot create a File: it has no name');
      const given = toBlobParts(scope, args[0]);
      const name = toUSVString(args[1]);
      const options = toDictionary(args[2], 'options');
      const [parts, type] = applyOptions(scope, given, options);
      const { lastModified = Date.now() } = options;
      return makeFile(parts, name, type, toLongLong(lastModified));
    });
  },
};
