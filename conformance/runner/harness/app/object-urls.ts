import type { AppObjectURL } from '../../../cases/kit/types.ts';
import { addClue } from '../clues.ts';
import { filter, scope } from '../natives.ts';
import { addConsoleLine } from './console.ts';
import { at, callerPlace, withoutOrigin } from './places.ts';

type Method = (this: unknown, ...args: never[]) => unknown;

const spies: Method[] = [];
const alive: Record<string, AppObjectURL> = Object.create(null);
/** Where each revoked URL was revoked. */
const revoked: Record<string, string | undefined> = Object.create(null);

/** Leaves out the URLs that Blobwright's adapters list as their own, and will revoke. */
export function liveObjectURLs(): AppObjectURL[] {
  const internal = Object(Object(document).__blobwrightURLs);
  return filter(Object.keys(alive), (url) => !internal[url]).map((url) => alive[url]!);
}

/** Calls `observe` with the receiver, the first argument and the result of each call of a method. */
function spyOn(
  owner: object | undefined,
  name: string,
  observe: (self: unknown, argument: unknown, result: unknown) => void,
): void {
  const methods = Object(owner) as Record<string, Method | undefined>;
  const original = methods[name];
  if (!original || spies.indexOf(original) >= 0) return;
  const spy: Method = function (...args) {
    const result = original.apply(this, args);
    observe(this, args[0], result);
    return result;
  };
  // A polyfill knows its own functions by a property.
  Object.getOwnPropertyNames(original).forEach((key) => {
    if (!(key in spy))
      Object.defineProperty(spy, key, Object.getOwnPropertyDescriptor(original, key)!);
  });
  spies.push((methods[name] = spy));
}

/**
 * Records object URLs from now on. Call it again once the app has loaded: the app may have
 * polyfilled these functions, and a place must name its own call and not that of its polyfill.
 */
export function watchObjectURLs(): void {
  [scope.URL, (scope as { webkitURL?: typeof URL }).webkitURL].forEach((owner) => {
    spyOn(owner, 'createObjectURL', (_, source, url) => {
      // PhantomJS gives null for anything but a Blob.
      if (typeof url !== 'string') return;
      const { size, type } = Object(source) as Partial<Blob>;
      // The place comes first, since a report cuts a long value short.
      alive[url] = { place: callerPlace(), size, type, url };
    });
    spyOn(owner, 'revokeObjectURL', (_, url) => {
      delete alive[String(url)];
      revoked[String(url)] = callerPlace();
    });
  });
}

function checkNotRevoked(url: string | undefined, use: string): void {
  if (url && /^blob:/.test(url) && url in revoked)
    addClue(`${use} an object URL that the app had revoked${at(revoked[url])}`);
}

function checkLink(target: unknown): void {
  const { href } = Object(target) as Partial<HTMLAnchorElement>;
  checkNotRevoked(href, 'A link was clicked with');
}

/** Notes each link and resource that uses an object URL too late, which no browser throws for. */
export function watchForRevokedURLs(): void {
  scope.addEventListener('click', ({ target }) => checkLink(target), true);
  // The click of a link outside the document reaches no listener of ours.
  spyOn(scope.HTMLElement?.prototype, 'click', checkLink);
  document.addEventListener(
    'error',
    ({ target }) => {
      const { nodeName, src } = target as HTMLImageElement;
      if (!src) return;
      const tag = `<${nodeName.toLowerCase()}>`;
      addConsoleLine(`${tag} failed to load ${withoutOrigin(src.slice(0, 200))}`);
      checkNotRevoked(src, `${tag} failed to load`);
    },
    true,
  );
}
