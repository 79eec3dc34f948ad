import { nodeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { engineMethod } from '../../../adapters/platform/marks.ts';
import type { Feature } from '../../feature.ts';
import { withAttributes, withSignature } from '../webidl/interface.ts';

const SOURCE = '__blobwrightBlob';

/** The Blob whose `stream()` of ours gave this body. */
export const blobBehind = (body: unknown): Blob | undefined => Object(body)[SOURCE];

function toString(): never {
  throw new TypeError('Cannot use the stream as text: pass its Blob');
}

/**
 * Apps upload `blob.stream ? blob.stream() : blob`. An engine whose `stream()` is ours would send the
 * text "[object ReadableStream]", so requests get the Blob in its place, and all else throws.
 */
export const streamUpload: Feature = {
  id: 'stream.upload',
  probe({ Blob }) {
    const { stream } = Blob.prototype;
    // A simulated DOM has Node's streams, which Node's `fetch` sends.
    return !stream || engineMethod(stream) || nodeBlob() || blobBehind(new Blob([]).stream());
  },
  requires: ({ Blob, XMLHttpRequest }) => Blob && XMLHttpRequest,
  install(scope, patch) {
    const { Blob, XMLHttpRequest, fetch: underlying } = scope;
    const { stream } = Blob.prototype;
    function tracedStream(this: Blob): ReadableStream {
      return withAttributes(stream.call(this), { [SOURCE]: this, toString });
    }
    patch.define(Blob.prototype, 'stream', withSignature('stream', 0, tracedStream));

    // Polyfills of `fetch` hand their body to this, so they may load before or after us.
    const { send } = XMLHttpRequest.prototype;
    patch.define(XMLHttpRequest.prototype, 'send', function (this: XMLHttpRequest, body?: Blob) {
      send.call(this, blobBehind(body) || body);
    });

    if (!underlying) return;
    patch.define(scope, 'fetch', function fetch(...args: Parameters<typeof underlying>) {
      const body = blobBehind(args[1]?.body);
      return underlying.apply(scope, body ? [args[0], { ...args[1], body }] : args);
    });
  },
};
