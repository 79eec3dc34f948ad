import { withBuilder } from '../../../adapters/convert/build-blob.ts';
import { encodeUTF8 } from '../../../adapters/convert/text.ts';
import type { MakeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { isBlob, withoutViews } from '../../../adapters/platform/values.ts';
import { vendorBlobBuilder } from '../../../adapters/platform/vendor.ts';
import { holds, type Feature } from '../../feature.ts';
import { refuseMixedBlobs, refuseScriptBlobs } from '../network/script-blob-bodies.ts';
import { toDictionary } from '../webidl/conversions.ts';
import { createPrototype, defineInterface } from '../webidl/interface.ts';
import { applyOptions, convertsArguments, toBlobParts } from './arguments.ts';
import { makeFromAnyParts } from './mixed-blob.ts';
import { createScriptBlob, toParts } from './script-blob.ts';

/** Makes a Blob from arguments that are already converted. */
type BlobMaker = (parts: BlobPart[], type: string) => Blob;

function onConstructor(scope: Scope): BlobMaker {
  const { Blob, File } = scope;
  // IE 10 throws on a typed array as a part, and Safari 6 turns it into text. So does any engine
  // with those of core-js, which emulates them where prototypes cannot be set.
  const takesViews = holds(() => new Blob([new Uint8Array([10])]).size === 1);
  return (sources, type) => {
    const make: MakeBlob = (parts) => {
      const blob = new Blob(takesViews ? parts : withoutViews(parts), { type });
      // Given a single File as its part, Bun 1.5 returns a File with the same name.
      return holds(() => blob instanceof File) ? new Blob([blob, ''], { type }) : blob;
    };
    return makeFromAnyParts(scope, make, sources);
  };
}

/** Characters from U+0300 on, which Unicode normalization may change. */
const NORMALIZABLE = /[\u0300-\uffff]/;

/**
 * PhantomJS normalizes text parts to NFC, so there they are encoded first.
 * https://w3c.github.io/FileAPI/#process-blob-parts
 */
export function withoutNormalization(make: BlobMaker): BlobMaker {
  if (make(['e\u0301'], '').size === 3) return make;
  const encode = (part: BlobPart): BlobPart =>
    typeof part === 'string' && NORMALIZABLE.test(part) ? encodeUTF8(part) : part;
  return (parts, type) => make(parts.map(encode), type);
}

/** Joins adjacent strings, because each `append` on a BlobBuilder is slow. */
function joinTexts(parts: BlobPart[]): BlobPart[] {
  const joined: BlobPart[] = [];
  for (const part of parts) {
    const last = joined[joined.length - 1];
    if (typeof part === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined;
}

/** Uses the engine's constructor, else its BlobBuilder, else a script Blob. */
function blobMaker(scope: Scope): BlobMaker {
  if (holds(() => new scope.Blob([]))) return withoutNormalization(onConstructor(scope));

  if (!vendorBlobBuilder(scope))
    return (parts, type) => createScriptBlob(scope, toParts(parts), type);
  return withoutNormalization((parts, type) =>
    withBuilder(scope, withoutViews(joinTexts(parts)), { type })!,
  );
}

/**
 * `new Blob(parts, options)`, which is missing before Chrome 20, Firefox 13 and Safari 6, and
 * converts its arguments wrongly in many later engines.
 * https://w3c.github.io/FileAPI/#constructorBlob
 */
export const blobConstructor: Feature = {
  id: 'blob.constructor',
  // Inside a jsdom 26 window, Blob and the errors that it throws belong to Node's realm.
  probe: ({ Blob, File }) =>
    Blob instanceof Function &&
    // Chromium 70 throws on an explicit `undefined`, which should count as no parts.
    new Blob(undefined, {}) &&
    // Node 24's Blob is otherwise right, but turns jsdom's File beside it into text. A test suite's
    // stand-in File is not a Blob, and does become text.
    !holds(() => new Blob([new File([], '')].filter((file) => isBlob(file))).size) &&
    convertsArguments((parts, options) => new Blob(parts as [], options as object)),
  // In PhantomJS 2.1 every Blob has an own `constructor` property that cannot be changed.
  // Replacing the global would break `blob.constructor === Blob`, so keep the native one.
  // https://webidl.spec.whatwg.org/#interface-prototype-object
  requires: ({ Blob }) =>
    Uint8Array && !holds(() => Object.getOwnPropertyDescriptor(new Blob([]), 'constructor')),
  install(scope, patch) {
    const makeBlob = blobMaker(scope);
    // Workers in PhantomJS 1.9 have Blobs, but no `Blob` global.
    const prototype =
      scope.Blob?.prototype ||
      (vendorBlobBuilder(scope)
        ? Object.getPrototypeOf(makeBlob([], ''))
        : createPrototype('Blob', Object, ['size', 'type']));
    defineInterface(scope, patch, 'Blob', 0, prototype, (parts = [], options) =>
      makeBlob(...applyOptions(scope, toBlobParts(scope, parts), toDictionary(options))),
    );
    if (partsOf(makeBlob([], ''))) refuseScriptBlobs(scope, patch);
    else if (isSimulatedDOM(scope)) refuseMixedBlobs(scope, patch);
  },
};
