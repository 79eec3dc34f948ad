import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { readForm } from './multipart.ts';

/** happy-dom's parser of forms garbles names that are not ASCII, and drops what is empty. */
export function mendFormParsing(scope: Scope): void {
  if (!Reflect.has(scope, 'happyDOM')) return;
  for (const { prototype } of [scope.Request, scope.Response]) {
    const { formData } = prototype;
    prototype.formData = function (this: Request | Response) {
      return readForm(scope, this, formData);
    };
  }
}

/** happy-dom's FormData drops the name that comes with a Blob, and in `set` any name. */
export function mendFormNames(scope: Scope): void {
  const { Blob, File, FormData } = scope;
  const form = new FormData();
  form.set('field', new Blob([]), 'name');
  if ((form.get('field') as File).name === 'name') return;

  for (const method of ['append', 'set'] as const) {
    const add: (name: string, value: string | Blob) => void = FormData.prototype[method];
    FormData.prototype[method] = function (name: string, value: string | Blob, fileName?: string) {
      if (fileName === undefined || !isBlob(value, scope)) return add.call(this, name, value);
      const { type, lastModified } = value as File;
      add.call(this, name, new File([value], fileName, { type, lastModified }));
    };
  }
}
