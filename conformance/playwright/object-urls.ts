import type { BrowserContext, Frame, Worker } from '@playwright/test';
import { pageModule } from './page-scripts.ts';
import type { Recorded } from './page/object-urls.ts';
import type { OpenPlace } from './place.ts';
import { placeIn } from './source-places.ts';

export interface LiveObjectURL {
  url: string;
  /** The Blob's size in bytes; undefined for a MediaSource. */
  size: number | undefined;
  type: string | undefined;
  /** Milliseconds since the URL was made, by the page's clock. */
  age: number;
  /** The call that made it, such as `src/preview.js:2:19` if the script has a source map. */
  place: string | undefined;
}

export interface ObjectURLs {
  /** The URLs that are not yet revoked, except those of Blobwright's own saves. */
  list(): Promise<LiveObjectURL[]>;
  /** A copy of the Blob behind a URL, revoked or not, while the document that made it is open. */
  blob(url: string): Promise<Blob>;
}

export async function watchObjectURLs(
  context: BrowserContext,
  place: OpenPlace,
): Promise<ObjectURLs> {
  const script = `${pageModule('playwright-object-urls')}.record(${!place.runInWorkers})`;
  await context.addInitScript(script);
  place.runInWorkers?.(script);

  // A frame that has not begun to load, such as a lazy one, would never answer.
  const realms = (): (Frame | Worker)[] =>
    context
      .pages()
      .flatMap((page) => [...page.frames(), ...(place.runInWorkers ? page.workers() : [])])
      .filter((realm) => realm.url());

  /** What the recorder of each frame and worker answers. */
  async function askAll<T>(question: string): Promise<T[]> {
    const expression = `self.__blobwrightRecorder && self.__blobwrightRecorder.${question}`;
    const ask = (realm: Frame | Worker): Promise<T | undefined> =>
      (realm as Frame).evaluate<T>(expression).catch((error: Error) => {
        if (realms().includes(realm) && !/context was destroyed/.test(error.message)) throw error;
        return undefined;
      });
    return (await Promise.all(realms().map(ask))).filter((answer) => answer !== undefined);
  }

  return {
    async list() {
      if ((await askAll<boolean>('hasWorkers()')).includes(true))
        throw new Error(
          `Cannot list object URLs on ${place.name}: it hides those of the page's workers`,
        );
      const live = (await askAll<Recorded[]>('live()')).flat();
      const revoked = new Set((await askAll<string[]>('revokedElsewhere')).flat());
      const described = live
        .filter(({ url }) => !revoked.has(url))
        .map(async ({ url, size, type, age, stack }) => {
          return { url, size, type, age, place: await placeIn(stack) };
        });
      return Promise.all(described);
    },
    async blob(url) {
      const question = `read(${JSON.stringify(String(url).split('#')[0])})`;
      const [found] = await askAll<{ type: string; base64: string }>(question);
      if (found) return new Blob([Buffer.from(found.base64, 'base64')], { type: found.type });
      throw new Error(
        `Cannot get the Blob of ${url}: no open page, frame or worker made it from one`,
      );
    },
  };
}
