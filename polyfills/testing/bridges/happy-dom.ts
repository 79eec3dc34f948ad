import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';

/** Text whose UTF-8 bytes were each taken for a character, as it was meant. Other text stays. */
function redecoded(text: string): string {
  try {
    return decodeURIComponent(escape(text));
  } catch {
    return text;
  }
}

/** happy-dom reads the names in a multipart body as Latin-1, so a handler of MSW sees `Ã©` for `é`. */
export function mendReceivedNames(scope: Scope): void {
  if (!('happyDOM' in scope)) return;
  const { FormData, Request, Response } = scope as Scope;
  for (const { prototype } of [Request, Response]) {
    const { formData } = prototype;
    prototype.formData = async function (this: Request | Response) {
      const form = await formData.call(this);
      if (!/^multipart/i.test(this.headers.get('Content-Type') ?? '')) return form;
      const mended = new FormData();
      form.forEach((value, name) => {
        if (typeof value === 'string') mended.append(redecoded(name), value);
        else mended.append(redecoded(name), value, redecoded(value.name));
      });
      return mended;
    };
  }
}

/** happy-dom's FormData drops the name that comes with a Blob, and in `set` any name. */
export function mendGivenNames(scope: Scope): void {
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
