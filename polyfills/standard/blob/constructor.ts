import { withBuilder } from '../../../adapters/convert/build-blob.ts';
import { encodeUTF8 } from '../../../adapters/convert/text.ts';
import type { MakeBlob } from '../../../adapters/platform/foreign-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { withoutViews } from '../../../adapters/platform/values.ts';
import { vendorBlobBuilder } from '../../../adapters/platform/vendor.ts';
import { holds, type Feature } from '../../feature.ts';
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

/** Text from the combining marks on, which Unicode normalization may change. */
const NORMALIZABLE = /[\u0300-\uffff]/;

/** Old WebKit normalizes text, so there it is given the bytes. */
export function keepingText(make: BlobMaker): BlobMaker {
  if (make(['e\u0301'], '').size === 3) return make;
  const encode = (part: BlobPart): BlobPart =>
    typeof part === 'string' && NORMALIZABLE.test(part) ? encodeUTF8(part) : part;
  return (parts, type) => make(parts.map(encode), type);
}

/** Each call of a BlobBuilder is slow, so neighbouring texts go in as one. */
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

/** The best way that the engine has. */
function blobMaker(scope: Scope): BlobMaker {
  if (holds(() => new scope.Blob([]))) return keepingText(onConstructor(scope));

  if (!vendorBlobBuilder(scope))
    return (parts, type) => createScriptBlob(scope, toParts(parts), type);
  return keepingText((parts, type) =>
    withBuilder(scope, withoutViews(joinTexts(parts)), { type })!,
  );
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
  // The Blobs of PhantomJS 2.1 name the engine's constructor for good, so with another in its place
  // `blob.constructor === Blob` would no longer hold.
  requires: ({ Blob }) =>
    Uint8Array && !holds(() => Object.getOwnPropertyDescriptor(new Blob([]), 'constructor')),
  install(scope, patch) {
    const makeBlob = blobMaker(scope);
    // The workers of old WebKit have Blobs, but no global for them.
    const prototype =
      scope.Blob?.prototype ||
      (vendorBlobBuilder(scope)
        ? Object.getPrototypeOf(makeBlob([], ''))
        : createPrototype('Blob'));
    defineInterface(scope, patch, 'Blob', 0, prototype, (parts = [], options) =>
      makeBlob(...applyOptions(scope, toBlobParts(scope, parts), toDictionary(options, 'options'))),
    );
  },
};
