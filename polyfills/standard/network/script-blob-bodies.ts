import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Patcher } from '../../feature.ts';
import { defineInterface, setPrototype } from '../webidl/interface.ts';

type Send = (this: unknown, ...args: unknown[]) => unknown;

/** Picks, from the arguments of a call, the values that it would not take whole. */
type PickBodies = (args: unknown[]) => unknown[];

const all: PickBodies = (args) => args;
const bodyOfInit: PickBodies = (args) => [Object(args[1]).body];

/** `check` throws if a call's bodies hold a script Blob, and `guard` makes a method check first. */
function refusal(
  scope: Scope,
  patch: Patcher,
  why: string,
): {
  check(args: unknown[], pick: PickBodies): unknown[];
  guard(owner: object | undefined, name: string, pick?: PickBodies): void;
} {
  function check(args: unknown[], pick: PickBodies): unknown[] {
    if (!pick(args).some(partsOf)) return args;
    throw platformError('NotSupportedError', `Cannot send the Blob: ${why}`, scope);
  }
  function guard(owner: object | undefined, name: string, pick = all): void {
    const send: Send | undefined = Object(owner)[name];
    if (!send) return;
    patch.define(owner!, name, function (this: unknown, ...args: unknown[]) {
      return send.apply(this, check(args, pick));
    });
  }
  return { check, guard };
}

/** Makes the engine's APIs throw on a script Blob, for which they would send the text "[object Blob]". */
export function refuseScriptBlobs(scope: Scope, patch: Patcher): void {
  const why = 'this engine has no Blobs of its own; send its arrayBuffer()';
  const { check, guard } = refusal(scope, patch, why);
  guard(scope.FormData?.prototype, 'append');
  guard(scope.FormData?.prototype, 'set');
  guard(scope.XMLHttpRequest?.prototype, 'send');
  guard(scope.WebSocket?.prototype, 'send');
  guard(scope.navigator, 'sendBeacon');
  // Without Proxy, `fetch` can only be a polyfill, which sends through XMLHttpRequest.
  if (!scope.Proxy || !scope.fetch) return;
  guard(scope, 'fetch', bodyOfInit);
  for (const name of ['Request', 'Response'] as const) {
    const Class = scope[name];
    const pick = name === 'Request' ? bodyOfInit : all;
    const create = (...args: unknown[]): object => Reflect.construct(Class, check(args, pick));
    setPrototype(defineInterface(scope, patch, name, Class.length, Class.prototype, create), Class);
  }
}

/** A simulated DOM would send or copy a Blob that was made from Node's as empty. */
export function refuseMixedBlobs(scope: Scope, patch: Patcher): void {
  const { guard } = refusal(scope, patch, "it holds one of Node's; import blobwright/testing");
  // FormData copies all but a File that keeps its name.
  const copied: PickBodies = ([, value, name]) =>
    name === undefined && value instanceof scope.File ? [] : [value];
  guard(scope.FormData?.prototype, 'append', copied);
  guard(scope.FormData?.prototype, 'set', copied);
  guard(scope.XMLHttpRequest?.prototype, 'send', ([body]) =>
    body instanceof scope.FormData ? Array.from(body.values()) : [body],
  );
}
