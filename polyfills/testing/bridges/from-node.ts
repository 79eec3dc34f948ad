import type { Scope } from '../../../adapters/platform/scope.ts';

/** What Request and Response have in common. */
interface Message extends Body {
  clone(): Message;
}

async function blobFor(scope: Scope, blob: Blob): Promise<Blob> {
  const isOwn: boolean = blob instanceof scope.Blob;
  if (isOwn) return blob;
  const buffer = await blob.arrayBuffer();
  return new scope.Blob([new Uint8Array(buffer)], { type: blob.type });
}

async function formFor(scope: Scope, form: FormData): Promise<FormData> {
  const copy = new scope.FormData();
  for (const [name, value] of Array.from(form)) {
    if (typeof value === 'string') {
      copy.append(name, value);
    } else {
      const content = await blobFor(scope, value);
      copy.append(name, new scope.File([content], value.name, { type: value.type }));
    }
  }
  return copy;
}

/**
 * Makes a Request or Response of Node's give the scope's own Blobs and FormData. The methods go on
 * the object, since under Jest all test files share Node's prototypes.
 */
export function adopt<T extends Message>(scope: Scope, message: T): T {
  const inherited: Message = Object.getPrototypeOf(message);
  const methods = {
    blob: async () => blobFor(scope, await inherited.blob.call(message)),
    formData: async () => formFor(scope, await inherited.formData.call(message)),
    clone: () => adopt(scope, inherited.clone.call(message)),
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(message, name, { value, writable: true, configurable: true });
  }
  return message;
}
