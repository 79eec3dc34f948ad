import { install } from 'blobwright/polyfills';
import { blankFrame, type Contest } from './contest.ts';

type WithRegistry = typeof URL & { getBlobFromObjectURL(url: string): Blob | undefined };

const FEW = 1000;
const LOOK_UPS = 200_000;

/** The `URL` of a new frame, so that each contender has object URLs of its own. */
function urlsInFrame(only: string[]): WithRegistry {
  const scope = blankFrame().contentWindow as unknown as { URL: WithRegistry };
  install({ scope, only });
  return scope.URL;
}

function createMany(urls: typeof URL, blob: Blob, count: number): string[] {
  return Array.from({ length: count }, () => urls.createObjectURL(blob));
}

export function createAndRevoke(count: number): Contest<string[]> {
  const blob = new Blob(['a']);
  const registered = urlsInFrame(['url.registry']);
  const contender = (urls: typeof URL) => () => {
    const made = createMany(urls, blob, count);
    for (const url of made) urls.revokeObjectURL(url);
    return made;
  };
  return {
    contenders: { ours: contender(registered), native: contender(urlsInFrame([])) },
    // Revoking is asynchronous: waiting for a fetch keeps its cost out of the next contender's turn.
    isRight: async (made) =>
      !registered.getBlobFromObjectURL(made[0]!) &&
      (await fetch(made[count - 1]!).then(
        () => false,
        () => true,
      )),
  };
}

/** Both contenders ask for equally many different URLs, spread over all that are live. */
export function lookUp(live: number): Contest<number> {
  const blob = new Blob(['a']);
  const among = (count: number): (() => number) => {
    const urls = urlsInFrame(['url.registry']);
    const asked = createMany(urls, blob, count).filter((_, index) => index % (count / FEW) === 0);
    return () => {
      let hits = 0;
      for (let index = 0; index < LOOK_UPS; index++) {
        if (urls.getBlobFromObjectURL(asked[index % FEW]!) === blob) hits++;
      }
      return hits;
    };
  };
  return {
    contenders: { ours: among(live), 'among 1,000': among(FEW) },
    isRight: (hits) => hits === LOOK_UPS,
  };
}
