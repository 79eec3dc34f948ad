import { install } from 'blobwright/polyfills';
import { blankFrame, type Contest } from './contest.ts';

type WithRegistry = typeof URL & { getBlobFromObjectURL(url: string): Blob | undefined };

const ASKED = 1000;
const LOOK_UPS = 200_000;

/** The window of a new frame, so that each contender has object URLs of its own. */
function newScope(): { URL: WithRegistry } {
  return blankFrame().contentWindow as Window & { URL: WithRegistry };
}

function withOurRegistry(): WithRegistry {
  const scope = newScope();
  install({ scope, only: ['url.registry'] });
  return scope.URL;
}

/** The least that any registry in script must do. */
function withBareMap(): WithRegistry {
  const urls = newScope().URL;
  const { createObjectURL, revokeObjectURL } = urls;
  const blobs = new Map<string, Blob>();
  urls.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob as Blob);
    return url;
  };
  urls.revokeObjectURL = (url) => {
    blobs.delete(url);
    revokeObjectURL(url);
  };
  urls.getBlobFromObjectURL = (url) => blobs.get(url);
  return urls;
}

function createMany(urls: typeof URL, blob: Blob, count: number): string[] {
  return Array.from({ length: count }, () => urls.createObjectURL(blob));
}

export function createAndRevoke(count: number): Contest<string[]> {
  const blob = new Blob(['a']);
  const registered = withOurRegistry();
  const contender = (urls: typeof URL) => () => {
    const made = createMany(urls, blob, count);
    for (const url of made) urls.revokeObjectURL(url);
    return made;
  };
  return {
    contenders: {
      ours: contender(registered),
      native: contender(newScope().URL),
      'a bare Map': contender(withBareMap()),
    },
    // Revoking is asynchronous: waiting for a fetch keeps its cost out of the next contender's turn.
    isRight: async (made) =>
      !registered.getBlobFromObjectURL(made[0]!) &&
      (await fetch(made[count - 1]!).then(
        () => false,
        () => true,
      )),
  };
}

/** Both contenders ask for a thousand different URLs, spread over all that are live. */
export function lookUp(live: number): Contest<number> {
  const blob = new Blob(['a']);
  const contender = (urls: WithRegistry): (() => number) => {
    const asked = createMany(urls, blob, live).filter((_, index) => index % (live / ASKED) === 0);
    return () => {
      let hits = 0;
      for (let index = 0; index < LOOK_UPS; index++) {
        if (urls.getBlobFromObjectURL(asked[index % ASKED]!) === blob) hits++;
      }
      return hits;
    };
  };
  return {
    contenders: { ours: contender(withOurRegistry()), 'a bare Map': contender(withBareMap()) },
    isRight: (hits) => hits === LOOK_UPS,
  };
}
