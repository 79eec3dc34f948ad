import type { Scope } from '../../../adapters/platform/scope.ts';
import { nodeModule } from '../node.ts';

/**
 * jest-fixed-jsdom pairs Node's Blob and FormData with jsdom's File, and they reject each other.
 * Switching to Node's File fixes that. Only jsdom's XMLHttpRequest then needs a conversion.
 */
export function bridgeFile(scope: Scope): void {
  const node = nodeModule('buffer');
  const { Blob, File } = scope;
  if (!(new Blob([]) instanceof node.Blob) || new File([], '') instanceof node.Blob) return;
  scope.File = node.File;
  sendNodeBodies(scope, File);
}

/** Lets jsdom's XMLHttpRequest send Node's Blobs and FormData, which it would turn into text. */
function sendNodeBodies(scope: Scope, DOMFile: typeof File): void {
  const { Blob, FormData, Response } = scope;
  const { prototype } = scope.XMLHttpRequest;
  const { abort, send } = prototype;
  const reading = new WeakSet<XMLHttpRequest>();

  async function sendOnceRead(request: XMLHttpRequest, body: Blob | FormData): Promise<void> {
    reading.add(request);
    const encoded = new Response(body);
    const type = encoded.headers.get('Content-Type') ?? '';
    const buffer = await encoded.arrayBuffer();
    const file = new DOMFile([new Uint8Array(buffer)], '', { type });
    if (reading.delete(request)) send.call(request, file);
  }

  prototype.send = function (body) {
    if (body instanceof Blob || body instanceof FormData) void sendOnceRead(this, body);
    else send.call(this, body);
  };
  prototype.abort = function () {
    // Only a request that was sent fires `abort`.
    if (reading.delete(this)) send.call(this);
    abort.call(this);
  };
}
