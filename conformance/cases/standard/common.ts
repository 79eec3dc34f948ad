import type { CaseContext, CaseOptions, Need } from '../kit/types.ts';

/** The options of a case about a section of the File API, which runs in a page and in a worker. */
export function fileAPI(section: string, ...needs: Need[]): CaseOptions {
  return { spec: 'https://w3c.github.io/FileAPI/#' + section, needs, alsoInWorker: true };
}

/** The same for a case that makes or looks at bytes. */
export function withBytes(section: string, ...needs: Need[]): CaseOptions {
  return fileAPI(section, 'typed-arrays', ...needs);
}

/** Leaves out the run in a worker, for a case that takes time. */
export function runOnce(options: CaseOptions): CaseOptions {
  return { ...options, alsoInWorker: false };
}

/** Shortens the limit of a case that reads a few bytes, and on some engine waits for ever. */
export function mayHang(options: CaseOptions): CaseOptions {
  return { ...options, timeout: 3000 };
}

/** The options of a case that needs bytes and a document. */
export function inPage(section: string, ...needs: Need[]): CaseOptions {
  return runOnce(withBytes(section, 'document', ...needs));
}

export function blobOf(bytes: number[], type = ''): Blob {
  return new Blob([new Uint8Array(bytes).buffer], { type });
}

export function arrayOf(bytes: Uint8Array): number[] {
  return [].slice.call(bytes);
}

/** An object URL that lasts as long as the case. */
export function urlFor(t: CaseContext, source: Blob | MediaSource): string {
  const url = URL.createObjectURL(source);
  t.cleanUp(() => URL.revokeObjectURL(url));
  return url;
}

/** A new element, which is in the document as long as the case lasts. */
export function addElement<Tag extends keyof HTMLElementTagNameMap>(
  t: CaseContext,
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const key in properties) element[key] = properties[key]!;
  t.cleanUp(() => document.body.removeChild(element));
  return document.body.appendChild(element);
}

/** Checks that a class can extend an interface, where the engine has classes. */
export function expectExtensible(
  t: CaseContext,
  Base: new (...args: never[]) => object,
  args: unknown[],
): void {
  if (typeof Reflect === 'undefined' || !Reflect.construct) return;
  function Derived(): void {}
  Derived.prototype = Object.create(Base.prototype);
  t.ok(
    Reflect.construct(Base, args, Derived) instanceof Derived,
    'a subclass gets its own instance',
  );
}
