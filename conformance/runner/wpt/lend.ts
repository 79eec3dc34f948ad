import { utf8 } from '../../cases/kit/read-back.ts';

const LONE_SURROGATE = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;

/** As much of TextEncoder as the tests use to write down the bytes that they expect. */
class Encoder {
  encode(text = ''): Uint8Array {
    return new Uint8Array(utf8(text.replace(LONE_SURROGATE, (_unit, pair) => pair || '\ufffd')));
  }
}

/**
 * As much of `fetch` as the tests use to reach their server. It rejects other URLs with a plain
 * Error, so that it cannot make a test of `fetch` itself pass.
 */
function fetchText(url: string, { method = 'GET', body }: RequestInit = {}): Promise<object> {
  return new Promise((resolve, reject) => {
    if (!/^http/.test(url)) throw new Error('The engine has no fetch');
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.onload = () =>
      resolve({ ok: request.status === 200, text: () => Promise.resolve(request.responseText) });
    request.onerror = () => reject(new Error(`Cannot fetch ${url}`));
    request.send(body as XMLHttpRequestBodyInit);
  });
}

interface TestHarness {
  promise_test(body: () => Promise<unknown>, name: string): void;
  fetch_tests_from_worker(worker: unknown): Promise<void>;
}

/** Registers a service worker, and adds its tests to the page's. */
function testServiceWorker(url: string, name: string): void {
  const harness = self as unknown as TestHarness;
  harness.promise_test(
    () =>
      navigator.serviceWorker
        .register(url)
        .then((registration) =>
          harness
            .fetch_tests_from_worker(registration.installing)
            .then(() => registration.unregister()),
        ),
    name,
  );
}

/** Makes each worker that a page's test starts load the polyfills first, from the site at `root`. */
export function lendWorker(root: string): void {
  const { document, Worker: EngineWorker } = self;
  if (!document || !EngineWorker) return;
  function Worker(url: string): object {
    const link = document.createElement('a');
    link.href = url;
    return new EngineWorker(`${root}worker.js?${encodeURIComponent(link.href)}`);
  }
  Worker.prototype = EngineWorker.prototype;
  Object(self).Worker = Worker;
}

/** Gives a scope the tools that the tests take for granted, where it lacks them. */
export function lendTools(scope: Record<string, unknown>): void {
  const tools: Record<string, unknown> = {
    self: scope,
    globalThis: scope,
    TextEncoder: Encoder,
    fetch: fetchText,
    service_worker_test: testServiceWorker,
    // idlharness knows only windows and workers, and takes a global with this name for a window.
    ...(!scope.WorkerGlobalScope && { Window: Object }),
    ...(scope.blobwrightSpares as object | undefined),
  };
  for (const name of Object.keys(tools)) scope[name] ??= tools[name];
  // happy-dom 21's encoder returns arrays of another realm, which the tests do not see as bytes.
  const encoder = new (scope.TextEncoder as typeof Encoder)();
  if (scope.Uint8Array && !(encoder.encode() instanceof Uint8Array)) scope.TextEncoder = Encoder;
  // testharness.js follows `parent` up to the top window. In happy-dom 21 that is a closed one.
  if (scope.parent && !Object(scope.parent).parent) scope.parent = scope;
  // A server of web-platform-tests defines this for each `.any.js` file.
  scope.GLOBAL = {
    isWindow: () => !!scope.document,
    isWorker: () => !!scope.WorkerGlobalScope,
    isShadowRealm: () => false,
  };
}
