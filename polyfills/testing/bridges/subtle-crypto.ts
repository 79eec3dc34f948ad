import type { Scope } from '../../../adapters/platform/scope.ts';
import { isArrayBuffer } from '../../../adapters/platform/values.ts';
import { nodeGlobal } from '../node.ts';

/** Node 20 refuses an ArrayBuffer of the DOM's realm, but takes a view of one. */
const asView = (value: unknown): unknown => (isArrayBuffer(value) ? new Uint8Array(value) : value);

/** Lets `crypto.subtle` hash and encrypt what a Blob gives. jsdom has none, and gets Node's. */
export function bridgeSubtleCrypto({ crypto }: Scope): void {
  const { subtle, constructor: NodeCrypto } = nodeGlobal().crypto ?? {};
  // A test suite's own stand-in stays.
  if (!crypto || !subtle || (crypto.subtle && !(crypto instanceof NodeCrypto))) return;
  // All test files share Node's object, so the wrappers go on one that inherits from it.
  const value = Object.create(subtle);
  for (const name in subtle) {
    value[name] = (...args: unknown[]) => Object(subtle)[name](...args.map(asView));
  }
  Object.defineProperty(crypto, 'subtle', { value, configurable: true, writable: true });
}
