import type { Scope } from '../../../adapters/platform/scope.ts';
import { installFeatures } from '../../install.ts';
import { blobXHR } from '../../standard/network/xhr.ts';
import { isSimulatedDOM, nodeGlobal } from '../node.ts';
import { bridgeFetch } from './fetch.ts';
import { bridgeFormData } from './form-data.ts';
import { bridgeHappyDOM } from './happy-dom.ts';
import { bridgeFile } from './node-file.ts';
import { bridgeStructuredClone } from './structured-clone.ts';

type BridgedDocument = Document & { __blobwrightBridged?: boolean };

/** Jest's window has none of Node's globals. */
const LENT_ONE_BY_ONE = [
  'structuredClone',
  'ReadableStream',
  'TransformStream',
  'WritableStream',
] as const;

/** These four only work as a set. */
function lendFetch(scope: Scope): void {
  const { fetch, Headers, Request, Response } = nodeGlobal();
  Object.assign(scope, { fetch, Headers, Request, Response });
}

/** Joins a simulated DOM to Node, once. Anywhere else it does nothing. */
export function installBridges(scope: Scope): void {
  if (!isSimulatedDOM(scope)) return;
  const document: BridgedDocument = scope.document;
  if (document.__blobwrightBridged) return;
  document.__blobwrightBridged = true;

  if (!scope.fetch) lendFetch(scope);
  for (const name of LENT_ONE_BY_ONE) {
    if (!scope[name]) Reflect.set(scope, name, nodeGlobal()[name]);
  }

  installFeatures([blobXHR], scope);
  bridgeFile(scope);
  bridgeFormData(scope);
  if (Reflect.has(scope, 'happyDOM')) bridgeHappyDOM(scope);
  bridgeFetch(scope);
  bridgeStructuredClone(scope);
}
