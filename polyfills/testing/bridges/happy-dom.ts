import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { nodeModule } from '../node.ts';
import { encodeForm, readForm } from './multipart.ts';
import { blobToSend } from './to-node.ts';

/** Whether a value is a Blob whose bytes happy-dom cannot read. */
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

/** The arguments of `fetch` or `new Request`, with such a Blob's body replaced by a stream. */
function withReadableBody(scope: Scope, args: unknown[]): unknown[] {
  const [input, init] = args as [RequestInfo, RequestInit | undefined];
  const body = foreignBodyOf(scope, init?.body);
  if (!body) return args;
  const headers = new scope.Headers(init?.headers);
  if (body.type && !headers.has('Content-Type')) headers.set('Content-Type', body.type);
  return [input, { ...init, headers, body: body.stream() }];
}

/** happy-dom has its own `fetch`, which accepts only its own Blobs. */
export function bridgeHappyDOM(scope: Scope): void {
  scope.Request = new Proxy(scope.Request, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, withReadableBody(scope, args), newTarget),
  });
  scope.fetch = new Proxy(scope.fetch, {
    apply: (target, self, args) => Reflect.apply(target, self, withReadableBody(scope, args)),
  });

  // Libraries such as axios tell a Blob by its tag, and send one that has none as JSON.
  for (const value of ['Blob', 'File'] as const) {
    Object.defineProperty(scope[value].prototype, Symbol.toStringTag, {
      value,
      configurable: true,
    });
  }

  // happy-dom 21 exposes Node's `stream.Writable` under this name.
  scope.WritableStream = nodeModule('stream/web').WritableStream;

  // Its multipart parser garbles non-ASCII names and drops empty fields.
  for (const { prototype } of [scope.Request, scope.Response]) {
    const { formData } = prototype;
    prototype.formData = function (this: Request | Response) {
      return readForm(scope, this, formData);
    };
  }
}
