// Where in the app something happened, as `/path:line:column`.
import { filter, scope } from '../natives.ts';

let harnessFolder = '';

export function setHarnessFolder(base: string): void {
  harnessFolder = base;
}

/** Whether a URL is that of the harness, a case or an injected script. */
export const isHarnessURL = (url: string): boolean => url.indexOf(harnessFolder) === 0;

/** The proxy's origin means nothing to a reader, and changes with each case. */
export function withoutOrigin(url: string): string {
  const origin = `${scope.location.protocol}//${scope.location.host}`;
  return url.indexOf(`${origin}/`) === 0 ? url.slice(origin.length) : url;
}

/** The first frame of an error's stack that lies in the app. */
export function placeOf(error: unknown): string | undefined {
  const frames = String(Object(error).stack).match(/https?:\/\/[^\s()]+:\d+/g) ?? [];
  const frame = filter(frames, (url) => !isHarnessURL(url))[0];
  return frame && withoutOrigin(frame);
}

/** Where the app is calling from. */
export function callerPlace(): string | undefined {
  try {
    // IE and PhantomJS give an error its stack only when it is thrown.
    throw new Error();
  } catch (error) {
    return placeOf(error);
  }
}

export const at = (place: string | undefined): string => (place ? ` at ${place}` : '');
