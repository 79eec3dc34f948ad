import { createBlob } from '../convert/create-blob.ts';
import { sliceBlob } from '../convert/slice-blob.ts';
import { brandOf } from '../platform/brand.ts';
import { platformError } from '../platform/errors.ts';
import { isBlob } from '../platform/is-blob.ts';
import { throwIfAborted } from '../platform/task.ts';
import { objectURLs } from '../platform/vendor.ts';
import { forget, registryOf, remember } from './registry.ts';

export interface ObjectURLOptions {
  /** The type of text, which needs one; for a Blob, a type in the place of its own. */
  type?: string;
  /** Revokes the URL when it aborts. */
  signal?: AbortSignal;
}

/** `Disposable` in a program whose `lib` has it; nothing, rather than an error, in the others. */
type DisposableIfKnown = SymbolConstructor extends { dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

/** An object URL and the means to end it. */
export type ObjectURL = { readonly url: string; revoke(): void } & DisposableIfKnown;

/**
 * An object URL for a Blob, a MediaSource or text. It lives until `revoke()` is called, `signal`
 * aborts, or the block of a `using` declaration ends.
 *
 * @example
 * using preview = objectURL(file);
 * image.src = preview.url;
 * await image.decode();
 */
export function objectURL(
  source: Blob | MediaSource | string,
  { type, signal }: ObjectURLOptions = {},
): ObjectURL {
  const object = objectFor(source, type);
  const urls = objectURLs();
  if (!urls) {
    const why = 'this engine has none; load blobwright/auto first, or use readDataURL';
    throw platformError('NotSupportedError', `Cannot make an object URL: ${why}`);
  }
  throwIfAborted(signal);

  const url = urls.createObjectURL(object);
  const registry = registryOf();
  remember(registry, url, object);
  const revoke = (): void => {
    signal?.removeEventListener('abort', revoke);
    urls.revokeObjectURL(url);
    forget(registry, url);
  };
  signal?.addEventListener('abort', revoke);

  const handle = { url, revoke } as ObjectURL;
  // Compilers that lower `using` look for the registered symbol where the engine has none.
  if (typeof Symbol === 'function') {
    handle[(Symbol.dispose || Symbol.for('Symbol.dispose')) as typeof Symbol.dispose] = revoke;
  }
  return handle;
}

function objectFor(source: unknown, type: string | undefined): Blob | MediaSource {
  if (isBlob(source)) return type ? sliceBlob(source, 0, source.size, type) : source;
  if (/MediaSource$/.test(brandOf(source))) return source as MediaSource;
  if (typeof source === 'string' && type) return createBlob([source], { type });
  throw new TypeError(
    'Cannot make an object URL: give a Blob, a MediaSource, or text with the option type',
  );
}
