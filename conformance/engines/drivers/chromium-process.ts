import type { LaunchOptions } from 'playwright-core';
import { announcement } from '../waiting.ts';
import type { Program, Workspace } from '../workspace.ts';
import { explainFailedStart } from './playwright-builds.ts';

/** A running Chromium of any age, and the WebSocket URL of its DevTools. */
export interface ChromiumProcess {
  program: Program;
  endpoint: string;
}

const DISABLED_FEATURES = [
  // Pages of the browser's own interface, which are half the work of a launch.
  'InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIReloadButton',
  'WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup',
  // These use the network,
  'AimEnabled,DialMediaRouteProvider,GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter',
  'NetworkTimeServiceQuerying,OptimizationHints,Translate',
  // and these get in Playwright's way.
  'AutoDeElevate,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync',
  'BlockOriginHeaderModificationOnRedirect,DestroyProfileOnBrowserClose,PaintHolding',
  'ThirdPartyStoragePartitioning',
];

const switches = (names: string): string[] => names.split(/\s+/).map((name) => `--${name}`);

/** What Playwright expects of a Chromium. Unlike Playwright, we leave the pop-up blocker on. */
const ARGS = switches(`remote-debugging-port=0 no-startup-window no-first-run password-store=basic
  use-mock-keychain disable-background-networking disable-component-update disable-extensions
  disable-component-extensions-with-background-pages disable-field-trial-config disable-dev-shm-usage
  disable-background-timer-throttling disable-backgrounding-occluded-windows disable-renderer-backgrounding
  disable-back-forward-cache disable-hang-monitor disable-ipc-flooding-protection disable-prompt-on-repost
  allow-pre-commit-input force-color-profile=srgb enable-unsafe-swiftshader disable-breakpad disable-sync
  enable-features=CDPScreenshotNewSurface disable-features=${DISABLED_FEATURES.join()}`);

/** The settings give a headless page a mouse. */
const HEADLESS = switches(`headless hide-scrollbars mute-audio
  blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4`);

/** Waits until a Chromium that is starting listens. */
export async function listening(program: Program): Promise<ChromiumProcess> {
  const endpoint = await announcement(program, program.child.stderr!, /listening on (ws:\S+)/);
  return { program, endpoint };
}

/**
 * Starts today's Chromium. Playwright's `launch` would keep a connection of its own, which lets each
 * pop-up run before a translator is ready for it.
 */
export function startChromium(
  workspace: Workspace,
  path: string,
  { args = [], chromiumSandbox, env = process.env, headless }: LaunchOptions,
): Promise<ChromiumProcess> {
  const program = workspace.start(
    path,
    [
      ...ARGS,
      ...(headless === false ? [] : HEADLESS),
      ...(chromiumSandbox ? [] : ['--no-sandbox']),
      `--user-data-dir=${workspace.folder('profile')}`,
      ...args,
    ],
    { env: { ...env, TMPDIR: workspace.shortRoot() }, stdio: ['ignore', 'ignore', 'pipe'] },
  );
  return listening(program).catch((error) => {
    throw explainFailedStart('chromium', path, error);
  });
}
