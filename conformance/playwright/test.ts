import {
  test as base,
  type BrowserContextOptions,
  type Locator,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { createWorkspace } from '../engines/workspace.ts';
import { contextOptionsIn, shareContextOptions } from './context-options.ts';
import { watchDownloads, type Downloads } from './downloads.ts';
import { watchForCauses } from './failure.ts';
import { answerDialogs, transferFiles, type ChooseFiles, type TestFiles } from './files.ts';
import { watchObjectURLs, type ObjectURLs } from './object-urls.ts';
import { openOwnBrowser, openPlace, type OpenPlace, type Place } from './place.ts';

export interface FileFixtures {
  /** The files that the test's pages save, by a link, an attachment, `msSaveBlob` or a picker. */
  downloads: Downloads;
  /** Answers the next file dialog, or cancels it if given null. Call it before the click. */
  chooseFiles: ChooseFiles;
  /** Drags files from the desktop onto an element. Resolves to whether `drop` was fired. */
  dropFiles(target: Locator, files: TestFiles): Promise<boolean>;
  /** Pastes files into an element. */
  pasteFiles(target: Locator, files: TestFiles): Promise<void>;
  /** The object URLs of the test's pages, their frames and their workers. */
  objectURLs: ObjectURLs;
}

interface WorkerPlumbing {
  /** The option by which `projects` says where a project runs. */
  blobwright: Place | undefined;
  blobwrightPlace: OpenPlace;
  /** The running test's options, which the worker's browser cannot ask for as fixtures. */
  blobwrightOptions: BrowserContextOptions;
}

/**
 * Playwright's `test`, with the engines of `projects` and with fixtures for files.
 *
 * @example
 * test('exports a CSV', async ({ page, downloads }) => {
 *   await page.goto('/orders');
 *   await page.getByRole('button', { name: 'Export' }).click();
 *   expect(await (await downloads.next()).text()).toBe('id,total\r\n1,9.50\r\n');
 * });
 */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & FileFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<FileFixtures & { blobwrightTestOptions: undefined }, WorkerPlumbing>({
  blobwright: [undefined, { scope: 'worker', option: true, box: true }],
  blobwrightOptions: [
    // eslint-disable-next-line no-empty-pattern -- Playwright demands a pattern.
    ({}, use, { project }) => use(contextOptionsIn(project.use)),
    { scope: 'worker', box: true },
  ],
  blobwrightTestOptions: [shareContextOptions, { auto: true, box: true }],

  blobwrightPlace: [
    async (
      {
        blobwright,
        blobwrightOptions,
        playwright,
        browserName,
        connectOptions,
        launchOptions,
        headless,
        channel,
      },
      use,
    ) => {
      const launch = { playwright, launchOptions: { ...launchOptions, headless, channel } };
      const place = blobwright
        ? await openPlace(blobwright, launch, blobwrightOptions)
        : await openOwnBrowser(playwright[browserName], connectOptions);
      await use(place);
      await place.close();
    },
    { scope: 'worker', timeout: 0, title: 'engine' },
  ],
  browser: [({ blobwrightPlace }, use) => use(blobwrightPlace.browser), { scope: 'worker' }],

  context: async ({ context, blobwrightPlace }, use, { errors }) => {
    const causes = watchForCauses(context, blobwrightPlace.syntax);
    await use(context);
    if (errors[0]) await causes.lead(errors[0]);
  },

  downloads: async ({ context, blobwrightPlace }, use, { timeout }) =>
    use(await watchDownloads(context, blobwrightPlace, timeout / 2 || Infinity)),
  chooseFiles: async ({ context, blobwrightPlace }, use) => {
    const workspace = createWorkspace();
    await use(await answerDialogs(context, blobwrightPlace, workspace));
    await workspace.close();
  },
  dropFiles: ({ blobwrightPlace }, use) =>
    use((target, files) => transferFiles('drop', target, files, blobwrightPlace)),
  pasteFiles: ({ blobwrightPlace }, use) =>
    use(
      async (target, files) => void (await transferFiles('paste', target, files, blobwrightPlace)),
    ),
  objectURLs: async ({ context, blobwrightPlace }, use) => {
    await use(await watchObjectURLs(context, blobwrightPlace));
    blobwrightPlace.runInWorkers?.(undefined);
  },
});
