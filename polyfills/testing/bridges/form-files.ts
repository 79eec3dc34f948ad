import type { Scope } from '../../../adapters/platform/scope.ts';
import { jsdomClasses } from '../dom-internals.ts';
import { createFileList } from '../input/file-list.ts';

type Entry = [name: string, value: FormDataEntryValue];

/** Runs `action` while the DOM itself sees no files in the inputs. */
function whileEmpty<T>(scope: Scope, inputs: HTMLInputElement[], action: () => T): T {
  const { prototype } = scope.HTMLInputElement;
  const lists = inputs.map((input) => Reflect.get(prototype, 'files', input));
  const { set } = Object.getOwnPropertyDescriptor(prototype, 'files')!;
  for (const input of inputs) set!.call(input, createFileList(scope, []));
  try {
    return action();
  } finally {
    inputs.forEach((input, index) => set!.call(input, lists[index]));
  }
}

/**
 * Makes `new FormData(form)` use each input's `files` property. user-event and fireEvent override
 * that property on the element, and the DOM's own code never reads it.
 * https://github.com/testing-library/user-event/issues/1109
 */
export function bridgeFormFiles(scope: Scope): void {
  // jest-fixed-jsdom installs Node's FormData, which takes no form.
  const DOMFormData = jsdomClasses(scope)?.FormData ?? scope.FormData;

  function entriesOf(form: HTMLFormElement, submitter?: HTMLElement): Entry[] {
    const inputs = (Array.from(form.elements) as HTMLInputElement[]).filter(
      (input) => input.type === 'file' && !input.matches(':disabled'),
    );
    const waiting = inputs.map(({ name, files }) => ({ name, files: Array.from(files ?? []) }));

    // An empty file input yields exactly one File, which marks the place of its real files.
    const entries = whileEmpty(scope, inputs, () => Array.from(new DOMFormData(form, submitter)));
    return entries.flatMap(([name, value]): Entry[] => {
      const index = waiting.findIndex((input) => input.name === name);
      if (typeof value === 'string' || index < 0) return [[name, value]];
      const { files } = waiting.splice(index, 1)[0]!;
      if (files.length === 0) files.push(new scope.File([], '', { type: value.type }));
      return files.map((file) => [name, file]);
    });
  }

  scope.FormData = new Proxy(scope.FormData, {
    construct(target, args, newTarget) {
      const [form, submitter] = args;
      if (form?.localName !== 'form') return Reflect.construct(target, args, newTarget);
      const data: FormData = Reflect.construct(target, [], newTarget);
      for (const [name, value] of entriesOf(form, submitter)) data.append(name, value);
      return data;
    },
  });
}

/** Adds the property by which apps tell that a file input can pick folders. */
export function addWebkitDirectory({ HTMLInputElement: { prototype } }: Scope): void {
  if (Reflect.has(prototype, 'webkitdirectory')) return;
  Object.defineProperty(prototype, 'webkitdirectory', {
    configurable: true,
    get(this: Element) {
      return this.hasAttribute('webkitdirectory');
    },
    set(this: Element, value) {
      this.toggleAttribute('webkitdirectory', !!value);
    },
  });
}
