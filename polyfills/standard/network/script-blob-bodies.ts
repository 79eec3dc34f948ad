import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Patcher } from '../../feature.ts';

type Send = (this: unknown, ...args: unknown[]) => unknown;

/** Makes the engine's APIs throw on a script Blob, for which they would send the text "[object Blob]". */
export function refuseScriptBlobs(scope: Scope, patch: Patcher): void {
  function checked<Args extends unknown[]>(args: Args): Args {
    if (!args.some((arg) => partsOf(arg) || partsOf(Object(arg).body))) return args;
    const why = 'this engine has no Blobs of its own; send its arrayBuffer()';
    throw platformError('NotSupportedError', `Cannot send the Blob: ${why}`, scope);
  }
  function guard(owner: object | undefined, name: string): void {
    const send: Send | undefined = Object(owner)[name];
    if (!send) return;
    patch.define(owner!, name, function (this: unknown, ...args: unknown[]) {
      return send.apply(this, checked(args));
    });
  }

  guard(scope.FormData?.prototype, 'append');
  guard(scope.FormData?.prototype, 'set');
  guard(scope.XMLHttpRequest?.prototype, 'send');
  guard(scope.WebSocket?.prototype, 'send');
  guard(scope.navigator, 'sendBeacon');
  // Without Proxy, `fetch` can only be a polyfill, which sends through XMLHttpRequest.
  if (!scope.Proxy || !scope.fetch) return;
  guard(scope, 'fetch');
  const checking: ProxyHandler<new () => object> = {
    construct: (Class, args, target) => Reflect.construct(Class, checked(args), target),
  };
  for (const name of ['Request', 'Response'])
    patch.define(scope, name, new Proxy(Object(scope)[name], checking));
}
