import { isDeepStrictEqual } from 'node:util';
import type {
  BrowserContext,
  BrowserContextOptions,
  BrowserType,
  Frame,
  Page,
  PlaywrightWorkerOptions,
} from '@playwright/test';
import type { ProfileName } from '../profiles/index.ts';
import { DEFAULT_OPTIONS } from './context-options.ts';
import type { Ability, DrivenBrowser, DriverOptions } from './driver.ts';
import { drivers } from './drivers.ts';
import { emulate } from './profile/emulate.ts';
import type { SyntaxCheck } from './profile/old-syntax.ts';

/** Where a project runs. */
export interface Place {
  engine: string;
  profile?: ProfileName;
}

export interface OpenPlace extends DrivenBrowser {
  /** What messages call it. */
  name: string;
  profile?: ProfileName;
  syntax?: SyntaxCheck;
}

export const isChromium = ({ browser }: OpenPlace): boolean =>
  browser.browserType().name() === 'chromium';

/** Whether pages have `showOpenFilePicker` and its kin, which came with Chromium 86. */
export const hasPickers = (place: OpenPlace): boolean =>
  !place.profile && isChromium(place) && parseInt(place.browser.version()) >= 86;

/** For a project that is not one of ours, does what Playwright's `browser` fixture does. */
export async function openOwnBrowser(
  type: BrowserType,
  remote: PlaywrightWorkerOptions['connectOptions'],
): Promise<OpenPlace> {
  const browser = await (remote ? type.connect(remote.wsEndpoint, remote) : type.launch());
  return { name: `Playwright's own ${type.name()}`, browser, close: () => browser.close() };
}

function abilitiesOf(owner: string, { lacks = {} }: DrivenBrowser): string[] {
  return Object.keys(lacks).flatMap((ability) => ability.split(`${owner}.`)[1] ?? []);
}

/** Makes each context of the browser, a test's own too, refuse what the engine cannot do. */
function guardContexts(name: string, driven: DrivenBrowser, ofTest: BrowserContextOptions): void {
  const refusal = (ability: string): Error =>
    new Error(`Cannot use ${ability} on ${name}: ${driven.lacks![ability as Ability]}`);

  function refuseMethods(owner: 'context' | 'page', target: object): void {
    for (const method of abilitiesOf(owner, driven))
      Reflect.set(target, method, () => Promise.reject(refusal(`${owner}.${method}`)));
  }

  /** A locator calls its frame's method, and so does `page.goto`. */
  function guardFrame(frame: Frame): void {
    refuseMethods('page', frame);
    if (!driven.lacks?.['goto.referer']) return;
    const goto = frame.goto.bind(frame);
    frame.goto = (url, options) =>
      options?.referer ? Promise.reject(refusal('goto.referer')) : goto(url, options);
  }

  function guardPage(page: Page): void {
    refuseMethods('page', page);
    page.on('frameattached', guardFrame).frames().forEach(guardFrame);
  }

  const newContext = driven.browser.newContext.bind(driven.browser);
  driven.browser.newContext = async (own): Promise<BrowserContext> => {
    const options = { ...ofTest, ...own };
    for (const key of abilitiesOf('option', driven) as (keyof BrowserContextOptions)[]) {
      const isSet = options[key] != null && !isDeepStrictEqual(options[key], DEFAULT_OPTIONS[key]);
      if (isSet) throw refusal(`option.${key}`);
    }
    const context = await (driven.newContext?.(options) ?? newContext(own));
    refuseMethods('context', context);
    context.pages().forEach(guardPage);
    return context.on('page', guardPage);
  };
}

/** Starts an engine for one worker. `ofTest` changes with the test that runs. */
export async function openPlace(
  { engine, profile }: Place,
  { playwright, launchOptions: { proxy, ...launchOptions } }: DriverOptions,
  ofTest: BrowserContextOptions,
): Promise<OpenPlace> {
  const options = { playwright, launchOptions };
  const driven = await (profile ? emulate(profile, options) : drivers[engine]!.launch(options));
  const name = profile ?? engine;
  guardContexts(name, driven, ofTest);
  // No launcher takes a proxy, so each context gets it, or refuses it.
  if (proxy) {
    const { newContext } = driven.browser;
    driven.browser.newContext = (own) => newContext({ proxy: ofTest.proxy ?? proxy, ...own });
  }
  return { ...driven, name };
}
