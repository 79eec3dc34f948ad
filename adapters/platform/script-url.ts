/** How the UUID starts in an object URL that a polyfill made up, and that only the registry resolves. */
export const SCRIPT_UUID_START = '00000000-0000';

export function isScriptURL(url: string): boolean {
  return url.indexOf(SCRIPT_UUID_START) > 0;
}
