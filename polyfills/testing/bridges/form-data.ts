import { engineMethod, partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { nodeModule } from '../node.ts';
import { wrapMethod, type Wrapper } from '../capture/wrap-method.ts';
import { encodeForm } from './multipart.ts';

/**
 * Converts a Blob to the DOM's File before FormData sees it. A simulated DOM's FormData stringifies
 * Node's Blobs and empties Blobs built from them, and happy-dom's ignores the file name argument.
 */
export function bridgeFormData(scope: Scope): void {
  const { Blob, File, FormData } = scope;
  // In jest-fixed-jsdom FormData is Node's too, and all test files share its prototype.
  if (new Blob([]) instanceof nodeModule('buffer').Blob) return;

  function asFile(blob: Blob, fileName: string | undefined): Blob {
    const isPlain = fileName === undefined && blob instanceof Blob && !partsOf(blob);
    if (isPlain) return blob;
    const { name = 'blob', type, lastModified } = blob as Partial<File>;
    return new File([blob], fileName ?? name, { type, lastModified });
  }

  const { prototype } = FormData;
  for (const method of ['append', 'set'] as const) {
    // Bypass the `file.form-data` polyfill: it rejects Files built from Node's Blobs, which we can send.
    const original = engineMethod(prototype[method]) ?? Object.getPrototypeOf(prototype)[method];
    prototype[method] = new Proxy(original, {
      apply(add, form, args) {
        const [name, value, fileName] = args;
        const entry = isBlob(value, scope) ? [name, asFile(value, fileName)] : args;
        Reflect.apply(add, form, entry);
      },
    });
  }
  if (scope.XMLHttpRequest) sendMixedForms(scope);
}

/** The DOM's XMLHttpRequest sees no bytes in a File built from Node's Blob. `blob.xhr` sends them as a Blob. */
function sendMixedForms(scope: Scope): void {
  const send: Wrapper<XMLHttpRequest, unknown[]> = (_request, proceed, ...args) => {
    const [body] = args;
    const isMixed = body instanceof scope.FormData && Array.from(body.values()).some(partsOf);
    if (!isMixed) return proceed(...args);
    const { parts, type } = encodeForm(body);
    return proceed(new scope.Blob(parts, { type }));
  };
  wrapMethod(scope.XMLHttpRequest.prototype, 'send', send);
}
