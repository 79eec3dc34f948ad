import { setTimeout as delay } from 'node:timers/promises';
import type { Fields, Wire } from '../wire.ts';

/** How long an action waits for the request of a navigation that its page has announced. */
const NAVIGATION_WAIT = 500;

/**
 * An action waits for the navigation that it starts. Playwright learns of one before its next
 * `Page.enable` returns; these versions first only schedule it, and may never carry it out.
 */
function translateNavigations(wire: Wire): void {
  const scheduled = new Map<string | undefined, AbortController>();
  function settle(session: string | undefined): void {
    scheduled.get(session)?.abort();
    scheduled.delete(session);
  }
  wire.onEvent('Page.frameScheduledNavigation', ({ delay: seconds }, session) => {
    if (!seconds && !scheduled.has(session)) scheduled.set(session, new AbortController());
  });
  wire.onEvent('Page.navigatedWithinDocument', (_params, session) => settle(session));
  wire.onEvent('Network.requestWillBeSent', ({ type, frameId, redirectResponse }, session) => {
    if (type !== 'Document' || redirectResponse || !scheduled.has(session)) return;
    wire.emit('Page.frameRequestedNavigation', { frameId, disposition: 'currentTab' }, session);
    settle(session);
  });
  wire.onCommand('Page.enable', async (_params, next, session) => {
    const result = await next();
    const signal = scheduled.get(session)?.signal;
    if (signal) await delay(NAVIGATION_WAIT, undefined, { signal }).catch(() => {});
    settle(session);
    return result;
  });
}

/** They draw nothing beyond the viewport, so it grows for a screenshot of more. */
function translateScreenshots(wire: Wire): void {
  const viewports = new Map<string | undefined, Fields>();
  wire.onCommand('Emulation.setDeviceMetricsOverride', (params, next, session) => {
    viewports.set(session, params);
    return next();
  });
  wire.onCommand('Page.getLayoutMetrics', async (_params, next) => {
    const metrics = await next();
    return { ...metrics, cssContentSize: metrics.contentSize };
  });
  wire.onCommand(
    'Page.captureScreenshot',
    async ({ captureBeyondViewport, clip }, next, session) => {
      const viewport = viewports.get(session);
      if (!captureBeyondViewport || !viewport) return next();
      const resize = (size: Fields): Promise<Fields> =>
        wire.call('Emulation.setDeviceMetricsOverride', { ...viewport, ...size }, session);
      await resize({
        width: Math.max(viewport.width, Math.ceil(clip.x + clip.width)),
        height: Math.max(viewport.height, Math.ceil(clip.y + clip.height)),
      });
      return next().finally(() => resize({}));
    },
  );
}

export function translatePages(wire: Wire): void {
  translateNavigations(wire);
  translateScreenshots(wire);
  // Playwright sends these for its defaults, which are how a headless page behaves anyway.
  for (const method of ['Emulation.setFocusEmulationEnabled', 'Emulation.setLocaleOverride'])
    wire.onCommand(method, (_params, next) => next().catch(() => ({})));
  // The mouse can move with a button down. If that starts a drag, the next command is refused.
  wire.onCommand('Input.setInterceptDrags', ({ enabled }, _next, session) => {
    if (enabled) setImmediate(() => wire.emit('Input.dragIntercepted', { data: {} }, session));
    return {};
  });
  // Playwright takes the place of an error from its stack, and a SyntaxError has none.
  wire.onEvent('Runtime.exceptionThrown', ({ exceptionDetails: details }) => {
    const { url, lineNumber, columnNumber } = details;
    if (url)
      details.stackTrace ??= { callFrames: [{ url, lineNumber, columnNumber, functionName: '' }] };
  });
}
