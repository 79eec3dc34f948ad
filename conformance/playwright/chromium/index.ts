import { startOldChromium } from '../../engines/chromium70.ts';
import { launchInWorkspace, type Workspace } from '../../engines/workspace.ts';
import type { DrivenBrowser, Driver, DriverOptions } from '../driver.ts';
import { OLD_LACKS, translateForOld } from './old/index.ts';
import { startChromium } from './start.ts';
import { connectWire, ignoreFailure, type Wire } from './wire.ts';
import { trackWorlds, withholdGestures, type Worlds } from './worlds.ts';

type Translate = (wire: Wire, worlds: Worlds, workspace: Workspace) => Promise<void>;

/** A worker waits until Playwright lets it run. */
function scriptsForWorkers(wire: Wire): DrivenBrowser['runInWorkers'] {
  let expression: string | undefined;
  const workers = new Set<string | undefined>();
  wire.onEvent('Target.attachedToTarget', ({ targetInfo, sessionId }) => {
    if (expression && targetInfo.type === 'worker') workers.add(sessionId);
  });
  wire.onCommand('Runtime.runIfWaitingForDebugger', (_params, next, session) => {
    if (workers.delete(session))
      ignoreFailure(wire.call('Runtime.evaluate', { expression }, session));
    return next();
  });
  return (source) => (expression = source);
}

/** Connects Playwright to the Chromium that `start` starts, with `translate` between them. */
function drive(
  engine: string,
  { playwright, launchOptions }: DriverOptions,
  start: (workspace: Workspace) => Promise<string>,
  translate?: Translate,
): Promise<DrivenBrowser> {
  return launchInWorkspace(async (workspace) => {
    const about = await fetch(`http://${await start(workspace)}/json/version`);
    const wire = await connectWire(engine, (await about.json()).webSocketDebuggerUrl);
    const worlds = trackWorlds(wire);
    await translate?.(wire, worlds, workspace);
    withholdGestures(wire, worlds);
    const runInWorkers = scriptsForWorkers(wire);
    const options = { isLocal: true, slowMo: launchOptions.slowMo };
    const browser = await playwright.chromium.connectOverCDP(wire.transport, options);
    return { browser, runInWorkers, close: () => browser.close().finally(workspace.close) };
  });
}

export function driveChromium(
  options: DriverOptions,
  translate?: Translate,
): Promise<DrivenBrowser> {
  const start = (workspace: Workspace): Promise<string> =>
    startChromium(workspace, options.launchOptions);
  return drive('chromium', options, start, translate);
}

function oldChromium(name: string): Driver {
  return {
    browserName: 'chromium',
    async launch(options) {
      const start = async (workspace: Workspace): Promise<string> =>
        (await startOldChromium(name, workspace, options.launchOptions.args)).address;
      return { ...(await drive(name, options, start, translateForOld)), lacks: OLD_LACKS };
    },
  };
}

export const chromiumDrivers: Record<string, Driver> = {
  chromium: { browserName: 'chromium', launch: driveChromium },
  chromium78: oldChromium('chromium78'),
  chromium70: oldChromium('chromium70'),
};
