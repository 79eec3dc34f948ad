import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { nodeModule } from '../node.ts';
import { encodeForm, readForm } from './multipart.ts';
import { blobToSend } from './to-node.ts';

/** Whether a value is a Blob whose bytes happy-dom cannot get at. */
function isForeign(scope: Scope, value: unknown): value is Blob {
  return isBlob(value, scope) && (!!partsOf(value) || !(value instanceof scope.Blob));
}

function foreignBodyOf(scope: Scope, body: unknown): Blob | undefined {
  if (isForeign(scope, body)) return blobToSend([body], body.type);
  const isForm = body instanceof scope.FormData;
  if (!isForm || !Array.from(body.values()).some((value) => isForeign(scope, value))) return;
  const { parts, type } = encodeForm(body);
  return blobToSend(parts, type);
}

/** The arguments of `fetch` or `new Request`, with a body that holds such a Blob as a stream. */
function withReadableBody(scope: Scope, args: unknown[]): unknown[] {
  const [input, init] = args as [RequestInfo, RequestInit | undefined];
  const body = foreignBodyOf(scope, init?.body);
  if (!body) return args;
  const headers = new scope.Headers(init?.headers);
  if (body.type && !headers.has('Content-Type')) headers.set('Content-Type', body.type);
  return [input, { ...init, headers, body: body.stream() }];
}

/** happy-dom has a `fetch` of its own, which takes its own Blobs and no others. */
export function bridgeHappyDOM(scope: Scope): void {
  scope.Request = new Proxy(scope.Request, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, withReadableBody(scope, args), newTarget),
  });
  scope.fetch = new Proxy(scope.fetch, {
    apply: (target, self, args) => Reflect.apply(target, self, withReadableBody(scope, args)),
  });

  // The WritableStream of its window is one of Node's older streams.
  scope.WritableStream = nodeModule('stream/web').WritableStream;

  // Its parser of forms garbles names that are not ASCII, and drops what is empty.
  for (const { prototype } of [scope.Request, scope.Response]) {
    const { formData } = prototype;
    prototype.formData = function (this: Request | Response) {
      return readForm(scope, this, formData);
    };
  }
}
