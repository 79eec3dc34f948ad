import { platformError } from '../../../adapters/platform/errors.ts';
import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { partsOf } from '../../../adapters/platform/script-blob.ts';
import { sendsEmptyBlobs } from '../../../adapters/platform/vendor.ts';
import type { Patcher } from '../../feature.ts';
import { byteReader } from '../blob/read-bytes.ts';
import { withAttributes } from '../webidl/interface.ts';

/** What `open` starts afresh, and `abort` ends. */
interface Sending {
  isAsync: boolean;
  hasType?: boolean;
}

type Request = XMLHttpRequest & { __blobwrightSending?: Sending };

/** Makes `xhr.send` read a Blob that the engine would garble, and send its bytes with its type. */
export function sendBlobsAsBytes(scope: Scope, patch: Patcher): void {
  const { prototype } = scope.XMLHttpRequest;
  const { open, setRequestHeader, send, abort } = prototype;
  const readBytes = byteReader(scope);
  const isGarbled = (body: unknown): body is Blob =>
    isBlob(body, scope) && (!!partsOf(body) || sendsEmptyBlobs(scope));

  patch.define(prototype, 'open', function (this: Request, ...args: Parameters<typeof open>) {
    open.apply(this, args);
    const isAsync = arguments.length < 3 || !!args[2];
    withAttributes(this, { __blobwrightSending: { isAsync } });
  });

  patch.define(
    prototype,
    'setRequestHeader',
    function (this: Request, name: string, value: string) {
      setRequestHeader.call(this, name, value);
      if (this.__blobwrightSending && /^content-type$/i.test(name))
        this.__blobwrightSending.hasType = true;
    },
  );

  patch.define(prototype, 'abort', function (this: Request) {
    withAttributes(this, { __blobwrightSending: undefined });
    abort.call(this);
  });

  patch.define(prototype, 'send', function (this: Request, ...args: Parameters<typeof send>) {
    const [body] = args;
    const sending = this.__blobwrightSending;
    if (!sending || !isGarbled(body)) return send.apply(this, args);

    if (body.type && !sending.hasType) setRequestHeader.call(this, 'Content-Type', body.type);
    let isPending = true;
    readBytes(body, {
      load: (bytes) => {
        isPending = false;
        if (this.__blobwrightSending === sending) send.call(this, bytes.buffer);
      },
      fail: () => {
        // The engine's own way to end a request with an `error` event.
        if (this.__blobwrightSending !== sending) return;
        open.call(this, 'GET', 'blob:', true);
        send.call(this);
      },
    });
    if (sending.isAsync || !isPending) return;
    withAttributes(this, { __blobwrightSending: undefined });
    const why =
      'this engine cannot send it synchronously; pass true as the third argument of open()';
    throw platformError('NotSupportedError', `Cannot send the Blob: ${why}`, scope);
  });
}
