import { createBlob } from '../convert/create-blob.ts';
import { sliceBlob } from '../convert/slice-blob.ts';
import { platformError } from '../platform/errors.ts';
import { throwIfAborted } from '../platform/task.ts';
import { brandOf, isBlob } from '../platform/values.ts';
import { objectURLs } from '../platform/vendor.ts';
import { disposable, type DisposableIfKnown } from './disposable.ts';
import { forget, registryOf, remember } from './registry.ts';

export interface ObjectURLOptions {
  /** The media type. Required for text; for a Blob, it overrides the Blob's own type. */
  type?: string;
  /** Revokes the URL when it aborts. */
  signal?: AbortSignal;
}

/** An object URL, with a function that revokes it. */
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

  return disposable({ url, revoke }, revoke);
}

function objectFor(source: unknown, type: string | undefined): Blob | MediaSource {
  if (isBlob(source)) return type ? sliceBlob(source, 0, source.size, type) : source;
  if (/MediaSource$/.test(brandOf(source))) return source as MediaSource;
  if (typeof source === 'string' && type) return createBlob([source], { type });
  throw new TypeError(
    'Cannot make an object URL: give a Blob, a MediaSource, or text with the option type',
  );
}
