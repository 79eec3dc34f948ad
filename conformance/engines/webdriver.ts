import { escape, unescape } from 'node:querystring';
import type * as Selenium from 'selenium-webdriver';
import { loadTool } from './tools/get.ts';
import { tools } from './tools/index.ts';
import type { Engine, Session } from './types.ts';
import { within } from './waiting.ts';

/** A device cloud may queue a session for minutes. */
const QUEUE_LIMIT = 600_000;
const QUIT_LIMIT = 10_000;
const PULSE = 2000;

type Capabilities = Record<string, unknown>;

/** The fields that only say which browser is wanted. */
const PUBLIC = /^(browserName|browserVersion|platformName)$/;
/** Shorter values, such as `true`, are masked only under a name that suggests a secret. */
const SHORTEST_KEY = 8;
const SECRET_NAME = /key|token|secret|pass|auth|credential/i;

function secretsIn(value: unknown, name = ''): string[] {
  if (value && typeof value === 'object')
    return Object.entries(value).flatMap(([key, field]) => secretsIn(field, key));
  const text = String(value);
  return SECRET_NAME.test(name) || (text.length >= SHORTEST_KEY && !PUBLIC.test(name))
    ? [text]
    : [];
}

/** Gives a function that rethrows a server's error without what it repeats of the URL or capabilities. */
function masking(url: string, capabilities: Capabilities): (error: Error) => never {
  const { username, password, pathname, searchParams } = new URL(url);
  const basic = password && Buffer.from(unescape(`${username}:${password}`)).toString('base64');
  const ofURL = [{ password: password || username, auth: basic }, pathname.split('/')];
  const forms = secretsIn([capabilities, ofURL, Object.fromEntries(searchParams)])
    .flatMap((text) => [text, escape(text), unescape(text), JSON.stringify(text).slice(1, -1)])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  return ({ message }) => {
    throw new Error(forms.reduce((text, secret) => text.replaceAll(secret, '***'), message));
  };
}

async function launch(
  { Builder }: typeof Selenium,
  url: string,
  capabilities: Capabilities,
  mask: (error: Error) => never,
): Promise<Session> {
  const builder = new Builder().disableEnvironmentOverrides().usingServer(url);
  // The runner waits for a page itself, and a case may ask for a click while it still loads.
  const starting = builder.withCapabilities({ pageLoadStrategy: 'none', ...capabilities }).build();
  const driver = await within(QUEUE_LIMIT, 'the server gave no session', Promise.resolve(starting));
  const version = (await driver.getCapabilities()).getBrowserVersion() ?? 'unknown';

  // WebDriver has no events. Asking also keeps a grid from ending the session as idle.
  let pulse: NodeJS.Timeout;
  const died = new Promise<string>((resolve) => {
    const lost = ({ name }: Error): unknown =>
      /^(NoSuchSession|NoSuchWindow|)Error$/.test(name) &&
      resolve('the WebDriver session has ended');
    pulse = setInterval(() => driver.getWindowHandle().catch(lost), PULSE);
  });

  return {
    version,
    died,
    open: (page) => driver.get(page).catch(mask),
    click: (x, y) => driver.actions().move({ x, y, duration: 0 }).click().perform().catch(mask),
    async close() {
      clearInterval(pulse);
      // A session that is lost can't be ended, and its server will drop it.
      await within(QUIT_LIMIT, 'no answer', driver.quit()).catch(() => {});
    },
  };
}

/** A browser on a Selenium Grid, a device cloud or a driver such as chromedriver. */
export function webDriverEngine(url: string, capabilities: Capabilities): Engine {
  // The URL may hold a password, so no message repeats it.
  if (!/^https?:/i.test(url) || !URL.canParse(url))
    throw new Error('Cannot use --webdriver: it is not an http(s) URL');
  const { browserName } = capabilities;
  if (typeof browserName !== 'string' || !browserName) {
    throw new Error(
      `Cannot use --webdriver: give --capabilities such as '{"browserName":"chrome"}'`,
    );
  }

  const mask = masking(url, capabilities);
  return {
    name: `webdriver-${browserName.toLowerCase().replace(/\W+/g, '-')}`,
    // It may be any browser.
    syntax: 'es5',
    client: tools.selenium,
    find: async () => 'a WebDriver server',
    launch: () => launch(loadTool(tools.selenium), url, capabilities, mask).catch(mask),
  };
}
