import { findChromium } from '../../engines/chromium.ts';
import { startOldChromium } from '../../engines/chromium70.ts';
import { startChromium, type ChromiumProcess } from '../../engines/drivers/chromium-process.ts';
import { required } from '../../engines/locations.ts';
import { startWebEngine } from '../../engines/qt.ts';
import { launchInWorkspace, type Workspace } from '../../engines/workspace.ts';
import type { DrivenBrowser, Driver, DriverOptions } from '../driver.ts';
import type { Connection } from './connection.ts';
import { OLD_LACKS, translateForOld } from './old/index.ts';
import { translateForQt } from './old/qt.ts';
import { NO_PROXIES } from './old/targets.ts';
import { connectWire, ignoreFailure, type Wire } from './wire.ts';
import { trackWorlds, withholdGestures } from './worlds.ts';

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
function drive<Started extends ChromiumProcess>(
  engine: string,
  { playwright, launchOptions }: DriverOptions,
  start: (workspace: Workspace) => Promise<Started>,
  translate?: (connection: Connection<Started>) => Promise<void>,
): Promise<DrivenBrowser> {
  return launchInWorkspace(async (workspace) => {
    const started = await start(workspace);
    const wire = await connectWire(engine, started.endpoint);
    const worlds = trackWorlds(wire);
    await translate?.({ wire, worlds, workspace, started });
    withholdGestures(wire, worlds);
    const runInWorkers = scriptsForWorkers(wire);
    const options = { isLocal: true, slowMo: launchOptions.slowMo };
    const browser = await playwright.chromium.connectOverCDP(wire.transport, options);
    return { browser, runInWorkers, close: () => browser.close().finally(workspace.close) };
  });
}

export async function driveChromium(
  options: DriverOptions,
  translate?: (connection: Connection) => Promise<void>,
): Promise<DrivenBrowser> {
  const { channel = 'chromium', executablePath } = options.launchOptions;
  if (channel !== 'chromium' && !executablePath)
    throw new Error(`Cannot use the channel "${channel}" on chromium: give its executablePath`);
  const path = executablePath ?? required('chromium', await findChromium());
  const start = (workspace: Workspace): Promise<ChromiumProcess> =>
    startChromium(workspace, path, options.launchOptions);
  return drive('chromium', options, start, translate);
}

function oldChromium(name: string): Driver {
  return {
    browserName: 'chromium',
    async launch(options) {
      const start = (workspace: Workspace): Promise<ChromiumProcess> =>
        startOldChromium(name, workspace, options.launchOptions.args);
      return { ...(await drive(name, options, start, translateForOld)), lacks: OLD_LACKS };
    },
  };
}

async function driveWebEngine(options: DriverOptions): Promise<DrivenBrowser> {
  const { args, headless } = options.launchOptions;
  const start = (workspace: Workspace): ReturnType<typeof startWebEngine> =>
    startWebEngine(workspace, { args, headed: !headless, online: true });
  return { ...(await drive('chromium102', options, start, translateForQt)), lacks: NO_PROXIES };
}

export const chromiumDrivers: Record<string, Driver> = {
  chromium: { browserName: 'chromium', launch: driveChromium },
  chromium102: { browserName: 'chromium', launch: driveWebEngine },
  chromium78: oldChromium('chromium78'),
  chromium70: oldChromium('chromium70'),
};
