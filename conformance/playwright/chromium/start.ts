import type { LaunchOptions } from 'playwright-core';
import { findChromium, QUICK_START } from '../../engines/chromium.ts';
import { required } from '../../engines/locations.ts';
import { announcement } from '../../engines/waiting.ts';
import type { Workspace } from '../../engines/workspace.ts';

const switches = (names: string): string[] => names.split(/\s+/).map((name) => `--${name}`);

/** What Playwright expects of a Chromium. Unlike Playwright, we leave the pop-up blocker on. */
const ARGS = switches(`remote-debugging-port=0 no-startup-window no-first-run password-store=basic
  use-mock-keychain disable-background-networking disable-component-update disable-extensions
  disable-component-extensions-with-background-pages disable-field-trial-config disable-dev-shm-usage
  disable-background-timer-throttling disable-backgrounding-occluded-windows disable-renderer-backgrounding
  disable-back-forward-cache disable-hang-monitor disable-ipc-flooding-protection disable-prompt-on-repost
  allow-pre-commit-input force-color-profile=srgb enable-unsafe-swiftshader
  enable-features=CDPScreenshotNewSurface`);

/** The settings give a headless page a mouse. */
const HEADLESS = switches(`headless hide-scrollbars mute-audio
  blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4`);

/**
 * Starts today's Chromium, and gives the host and port of its DevTools. Playwright's `launch` would
 * keep a connection of its own, which lets each pop-up run before ours is ready for it.
 */
export async function startChromium(workspace: Workspace, options: LaunchOptions): Promise<string> {
  const {
    args = [],
    channel = 'chromium',
    chromiumSandbox,
    env,
    executablePath,
    headless,
    proxy,
  } = options;
  if (channel !== 'chromium' && !executablePath)
    throw new Error(`Cannot use the channel "${channel}" on chromium: give its executablePath`);
  if (proxy) throw new Error('Cannot use launchOptions.proxy on chromium: set `use.proxy`');
  const program = workspace.start(
    executablePath ?? required('chromium', await findChromium()),
    [
      ...ARGS,
      QUICK_START,
      ...(headless === false ? [] : HEADLESS),
      ...(chromiumSandbox ? [] : ['--no-sandbox']),
      `--user-data-dir=${workspace.folder('profile')}`,
      ...args,
    ],
    {
      env: { ...(env ?? process.env), TMPDIR: workspace.shortRoot() },
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  return announcement(program, program.child.stderr!, /listening on ws:..([^/]+)/);
}
