import { withoutViews } from '../../../adapters/platform/buffers.ts';
import type { MakeBlob } from '../../../adapters/platform/foreign-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { vendorBlobBuilder } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { holds } from '../../holds.ts';
import { toDictionary } from '../webidl/conversions.ts';
import { createPrototype, defineInterface } from '../webidl/interface.ts';
import { applyOptions, takesArguments, toBlobParts } from './arguments.ts';
import { makeFromAnyParts } from './mixed-blob.ts';
import { createScriptBlob, toParts } from './script-blob.ts';

/** Makes a Blob from arguments that are already converted. */
type BlobMaker = (parts: BlobPart[], type: string) => Blob;

function onConstructor(scope: Scope): BlobMaker {
  const { Blob, File } = scope;
  // IE 10 and Safari 6 misread a view.
  const takesViews = holds(() => new Blob([new Uint8Array(1)]).size === 1);
  return (sources, type) => {
    const make: MakeBlob = (parts) => {
      const blob = new Blob(takesViews ? parts : withoutViews(parts), { type });
      // Of one File alone, Bun makes a File of the same name.
      return holds(() => blob instanceof File) ? new Blob([blob, ''], { type }) : blob;
    };
    return makeFromAnyParts(scope, make, sources);
  };
}

/** The best way that the engine has. */
function blobMaker(scope: Scope): BlobMaker {
  if (holds(() => new scope.Blob([]))) return onConstructor(scope);

  const Builder = vendorBlobBuilder(scope);
  if (!Builder) return (parts, type) => createScriptBlob(scope, toParts(parts), type);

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
