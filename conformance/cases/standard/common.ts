import type { CaseContext, CaseOptions, Need } from '../kit/types.ts';

export const HTML = 'https://html.spec.whatwg.org/multipage/';
export const XHR = 'https://xhr.spec.whatwg.org/';
export const FETCH = 'https://fetch.spec.whatwg.org/';
export const WEB_IDL = 'https://webidl.spec.whatwg.org/';

/** The options of a case about any standard. It needs typed arrays, and does not run in a worker. */
export function about(spec: string, ...needs: Need[]): CaseOptions {
  return { spec, needs: needs.concat('typed-arrays') };
}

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

/** Skips the case where the engine lacks something that no polyfill adds. */
export function skipWithout(t: CaseContext, name: string, present: unknown): void {
  if (!present) t.skip('The engine has no ' + name);
}

/** The standard asks only for PNG. */
export function skipWithoutJPEG(t: CaseContext): void {
  const url = document.createElement('canvas').toDataURL('image/jpeg');
  skipWithout(t, 'JPEG encoder', /^data:image\/jpeg/.test(url));
}

/** Skips a case about something that no profile emulates, so that Chromium would do all the work. */
export function skipInProfile(t: CaseContext): void {
  if (t.profile) t.skip('It would show the behaviour of Chromium, not of the emulated browser');
}

/** The name of the error that an action throws, or else its result. */
export function outcomeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return (error as Error).name;
  }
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

export function scriptRoute(t: CaseContext, body: string): Promise<string> {
  return t.host.route({ headers: { 'Content-Type': 'text/javascript' }, body });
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
