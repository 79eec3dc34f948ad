import { withoutViews } from '../../../adapters/platform/buffers.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { vendorBlobBuilder } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { holds } from '../../holds.ts';
import { toDictionary } from '../webidl/conversions.ts';
import { createPrototype, defineInterface } from '../webidl/interface.ts';
import { applyOptions, takesArguments, toBlobParts } from './arguments.ts';
import { createScriptBlob } from './script-blob.ts';

/** The best way that the engine has to make a Blob from arguments that are already converted. */
function blobMaker(scope: Scope): (parts: BlobPart[], type: string) => Blob {
  const { Blob } = scope;
  if (holds(() => new Blob([]))) return (parts, type) => new Blob(withoutViews(parts), { type });

  const Builder = vendorBlobBuilder(scope);
  if (!Builder) return (parts, type) => createScriptBlob(scope, parts, type);

  return (parts, type) => {
    const builder = new Builder();
    for (const part of withoutViews(parts)) builder.append(part);
    return builder.getBlob(type);
  };
}

/** `new Blob(parts, options)`: on the engine's constructor, on BlobBuilder, or in script. */
export const blobConstructor: Feature = {
  id: 'blob.constructor',
  // Seen from within a jsdom window, its Blob and the errors that it throws are of another realm.
  probe: ({ Blob }) =>
    Blob instanceof Function &&
    // Chromium 70 takes `undefined` for an argument.
    new Blob(undefined, {}) &&
    takesArguments((parts, options) => new Blob(parts as [], options as object)),
  requires: () => Uint8Array,
  install(scope, patch) {
    const makeBlob = blobMaker(scope);
    // The workers of old WebKit have Blobs, but no global for them.
    const prototype =
      scope.Blob?.prototype ||
      (vendorBlobBuilder(scope)
        ? Object.getPrototypeOf(makeBlob([], ''))
        : createPrototype('Blob'));
    defineInterface(scope, patch, 'Blob', prototype, (parts = [], options) =>
      makeBlob(...applyOptions(scope, toBlobParts(scope, parts), toDictionary(options, 'options'))),
    );
  },
};
