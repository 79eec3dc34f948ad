import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { brandOf, isBlob } from '../../../adapters/platform/values.ts';
import { nodeGlobal, nodeModule } from '../node.ts';
import { encodeForm } from './multipart.ts';

/**
 * A Blob for Node's `fetch` to send. `new Request` is synchronous but reading a DOM's Blob is not,
 * so this is an empty Node Blob whose `size` and `stream()` are those of the parts.
 */
export function blobToSend(parts: (string | Blob)[], type: string): Blob {
  const { Blob } = nodeModule('buffer');
  const { ReadableStream } = nodeModule('stream/web');
  const blobs = parts.map((part) => (typeof part === 'string' ? new Blob([part]) : part));
  const size = blobs.reduce((sum, blob) => sum + trueSizeOf(blob), 0);

  function stream(): ReadableStream<Uint8Array> {
    return new ReadableStream({
      async start(controller) {
        for (const blob of blobs) controller.enqueue(new Uint8Array(await blob.arrayBuffer()));
        controller.close();
      },
    });
  }
  return Object.defineProperties(new Blob([], { type }), {
    size: { value: size },
    stream: { value: stream },
  });
}

/** A test may have redefined `size`, to pass a small File off as a large one. */
function trueSizeOf(blob: Blob): number {
  const parts = partsOf(blob);
  if (!parts) return Reflect.get(Object.getPrototypeOf(blob), 'size', blob);
  return parts.reduce((sum, part) => sum + ('size' in part ? trueSizeOf(part) : part.length), 0);
}

/** A body in the form that Node's Request and Response take. */
export function bodyForNode(scope: Scope, body: unknown): unknown {
  if (body instanceof nodeModule('buffer').Blob) return body;
  if (isBlob(body, scope)) return blobToSend([body], body.type);
  if (brandOf(body) === 'FormData') {
    const { parts, type } = encodeForm(body as FormData);
    return blobToSend(parts, type);
  }
  if (brandOf(body) !== 'URLSearchParams') return body;
  const { URLSearchParams } = nodeModule('url');
  return new URLSearchParams(String(body));
}

function signalForNode(signal: AbortSignal): AbortSignal {
  const { AbortController, AbortSignal } = nodeGlobal();
  const isFromNode: boolean = signal instanceof AbortSignal;
  if (isFromNode) return signal;
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal.reason);
  if (signal.aborted) abort();
  else signal.addEventListener('abort', abort);
  return controller.signal;
}

/** The arguments of `fetch` or `new Request` in the form that Node takes, with an absolute URL. */
export function requestForNode(scope: Scope, args: unknown[]): unknown[] {
  const [input, init] = args as [RequestInfo | URL, RequestInit | undefined];
  const { URL } = nodeModule('url');
  const { baseURI } = scope.document;
  const isRelative = typeof input === 'string' && !URL.canParse(input);
  const resource =
    isRelative && URL.canParse(input, baseURI) ? new URL(input, baseURI).href : input;

  const body = bodyForNode(scope, init?.body);
  const signal = init?.signal && signalForNode(init.signal);
  // `init` may be a Request, whose getters would be lost in a copy.
  const isUnchanged = body === init?.body && signal === init?.signal;
  return isUnchanged ? [resource, ...args.slice(1)] : [resource, { ...init, body, signal }];
}
