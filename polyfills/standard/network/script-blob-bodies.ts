import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Patcher } from '../../feature.ts';
import { defineInterface, setPrototype } from '../webidl/interface.ts';

type Send = (this: unknown, ...args: unknown[]) => unknown;

/** Makes the engine's APIs throw on a script Blob, for which they would send the text "[object Blob]". */
export function refuseScriptBlobs(scope: Scope, patch: Patcher): void {
  function checked(name: string, args: unknown[]): unknown[] {
    const bodies = /fetch|Request/.test(name) ? [Object(args[1]).body] : args;
    if (!bodies.some(partsOf)) return args;
    const why = 'this engine has no Blobs of its own; send its arrayBuffer()';
    throw platformError('NotSupportedError', `Cannot send the Blob: ${why}`, scope);
  }
  function guard(owner: object | undefined, name: string): void {
    const send: Send | undefined = Object(owner)[name];
    if (!send) return;
    patch.define(owner!, name, function (this: unknown, ...args: unknown[]) {
      return send.apply(this, checked(name, args));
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
  for (const name of ['Request', 'Response'] as const) {
    const Class = scope[name];
    const create = (...args: unknown[]): object => Reflect.construct(Class, checked(name, args));
    setPrototype(defineInterface(scope, patch, name, Class.length, Class.prototype, create), Class);
  }
}

/** A simulated DOM's XMLHttpRequest would send a Blob that was made from Node's as empty. */
export function refuseMixedBlobs(scope: Scope, patch: Patcher): void {
  const prototype = scope.XMLHttpRequest?.prototype;
  const send: Send | undefined = Object(prototype).send;
  if (!send) return;
  patch.define(prototype, 'send', function (this: unknown, ...args: unknown[]) {
    const bodies = args[0] instanceof scope.FormData ? Array.from(args[0].values()) : args;
    if (!bodies.some(partsOf)) return send.apply(this, args);
    const why = "it holds one of Node's; import blobwright/testing";
    throw platformError('NotSupportedError', `Cannot send the Blob: ${why}`, scope);
  });
}
