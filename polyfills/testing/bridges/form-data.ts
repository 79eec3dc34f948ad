import { engineMethod, partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { nodeModule } from '../node.ts';

/**
 * Makes each Blob a File of the scope's before FormData gets it, wherever FormData would spoil it.
 * It turns Node's Blob into text and empties one that holds it, and happy-dom's drops given names.
 */
export function bridgeFormData(scope: Scope): void {
  const { Blob, File, FormData } = scope;
  // There FormData is Node's too, and all test files share it.
  if (new Blob([]) instanceof nodeModule('buffer').Blob) return;

  function asFile(blob: Blob, fileName: string | undefined): Blob {
    const isPlain = fileName === undefined && blob instanceof Blob && !partsOf(blob);
    if (isPlain) return blob;
    const { name = 'blob', type, lastModified } = blob as Partial<File>;
    return new File([blob], fileName ?? name, { type, lastModified });
  }

  const { prototype } = FormData;
  for (const method of ['append', 'set'] as const) {
    // `file.form-data` would refuse a File that holds Node's Blob, which the bridges can send.
    const engines = engineMethod(prototype[method]) ?? Object.getPrototypeOf(prototype)[method];
    prototype[method] = new Proxy(engines, {
      apply(add, form, args) {
        const [name, value, fileName] = args;
        const entry = isBlob(value, scope) ? [name, asFile(value, fileName)] : args;
        Reflect.apply(add, form, entry);
      },
    });
  }
}
