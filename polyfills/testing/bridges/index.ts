import type { Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { installFeatures } from '../../install.ts';
import { blobXHR } from '../../standard/network/xhr.ts';
import { isHappyDOM } from '../dom-internals.ts';
import { hasNode, nodeGlobal } from '../node.ts';
import { addDataTransfer } from './data-transfer.ts';
import { bridgeFetch } from './fetch.ts';
import { bridgeFormData } from './form-data.ts';
import { addWebkitDirectory, bridgeFormFiles } from './form-files.ts';
import { bridgeHappyDOM } from './happy-dom.ts';
import { bridgeFile } from './node-file.ts';
import { bridgeRealm } from './realm.ts';
import { bridgeStructuredClone, clonesFiles } from './structured-clone.ts';
import { bridgeSubtleCrypto } from './subtle-crypto.ts';

type Bridged = object & { __blobwrightBridged?: boolean };

/** Jest's window has none of Node's globals. */
const NODE_GLOBALS = [
  'structuredClone',
  'ReadableStream',
  'TransformStream',
  'WritableStream',
] as const;

/** These four only work together, so none is kept from another implementation. */
function lendFetch(scope: Scope): void {
  const { fetch, Headers, Request, Response } = nodeGlobal();
  Object.assign(scope, { fetch, Headers, Request, Response });
}

function bridgeDOM(scope: Scope): void {
  if (!scope.fetch) lendFetch(scope);
  for (const name of NODE_GLOBALS) {
    if (!scope[name]) Reflect.set(scope, name, nodeGlobal()[name]);
  }

  installFeatures([blobXHR], scope);
  bridgeFile(scope);
  bridgeFormData(scope);
  if (isHappyDOM(scope)) bridgeHappyDOM(scope);
  bridgeFetch(scope);
  bridgeSubtleCrypto(scope);

  // A hand-written setup may copy only `document` to the global object.
  if (!scope.HTMLInputElement || !scope.MouseEvent) return;
  bridgeFormFiles(scope);
  addDataTransfer(scope);
  addWebkitDirectory(scope);
}

/** Connects a test's globals to Node, once. In a browser it does nothing. */
export function installBridges(scope: Scope): void {
  if (!hasNode) return;
  // Vitest may reuse Node's global object for several documents.
  const owner: Bridged = scope.document ?? scope;
  if (owner.__blobwrightBridged) return;
  Object.defineProperty(owner, '__blobwrightBridged', { value: true });

  const isSimulated = isSimulatedDOM(scope);
  const isSandboxed = nodeGlobal().Object !== Object;
  if (isSimulated) bridgeDOM(scope);
  if (isSimulated || isSandboxed || !clonesFiles(scope)) bridgeStructuredClone(scope);
  if (isSandboxed) bridgeRealm(scope);
}
