import type { Scope } from '../../../adapters/platform/scope.ts';
import { readForm } from './multipart.ts';

/** What Request and Response have in common. */
interface Message extends Body {
  headers: Headers;
  clone(): Message;
}

async function blobFor(scope: Scope, blob: Blob): Promise<Blob> {
  const isOwn: boolean = blob instanceof scope.Blob;
  if (isOwn) return blob;
  const buffer = await blob.arrayBuffer();
  return new scope.Blob([new Uint8Array(buffer)], { type: blob.type });
}

/**
 * Makes one of Node's Requests or Responses return the DOM's Blobs and FormData. The methods are
 * set on the instance, because under Jest all test files share Node's prototypes.
 */
export function adopt<T extends Message>(scope: Scope, message: T): T {
  const inherited: Message = Object.getPrototypeOf(message);
  const methods = {
    blob: async () => blobFor(scope, await inherited.blob.call(message)),
    formData: () => readForm(scope, message, inherited.formData),
    clone: () => adopt(scope, inherited.clone.call(message)),
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(message, name, { value, writable: true, configurable: true });
  }
  return message;
}
