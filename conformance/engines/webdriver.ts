import type * as Selenium from 'selenium-webdriver';
import { findTool } from './tools/find.ts';
import { loadTool } from './tools/get.ts';
import { tools } from './tools/index.ts';
import type { Engine, Session } from './types.ts';
import { within } from './waiting.ts';

/** A device cloud may queue a session for minutes. */
const QUEUE_LIMIT = 600_000;
const QUIT_LIMIT = 10_000;
const PULSE = 2000;

type Capabilities = Record<string, unknown>;

async function launch(
  { Builder }: typeof Selenium,
  url: string,
  capabilities: Capabilities,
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
    open: (page) => driver.get(page),
    click: (x, y) => driver.actions().move({ x, y, duration: 0 }).click().perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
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

  return {
    name: `webdriver-${browserName.toLowerCase().replace(/\W+/g, '-')}`,
    // It may be any browser.
    syntax: 'es5',
    client: tools.selenium,
    find: async () => findTool(tools.selenium),
    launch: () => launch(loadTool(tools.selenium), url, capabilities),
  };
}
