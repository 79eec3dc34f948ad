import { findChromium, QUICK_START } from '../../engines/chromium.ts';
import { startOldChromium } from '../../engines/chromium70.ts';
import { required } from '../../engines/locations.ts';
import { freePort } from '../../engines/system/free-port.ts';
import { launchInWorkspace } from '../../engines/workspace.ts';
import type { DrivenBrowser, Driver, DriverOptions } from '../driver.ts';
import { OLD_LACKS, translateForOld } from './old/index.ts';
import { connectWire, ignoreFailure, type Wire } from './wire.ts';
import { trackWorlds, withholdGestures, type Worlds } from './worlds.ts';

type Translate = (wire: Wire, worlds: Worlds) => Promise<void>;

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

/** Connects Playwright to the Chromium that listens at an address, with `translate` between them. */
async function connect(
  engine: string,
  address: string,
  { playwright, launchOptions }: DriverOptions,
  translate: Translate | undefined,
  end: () => Promise<void>,
): Promise<DrivenBrowser> {
  try {
    const { webSocketDebuggerUrl } = await (await fetch(`http://${address}/json/version`)).json();
    const wire = await connectWire(engine, webSocketDebuggerUrl);
    const worlds = trackWorlds(wire);
    await translate?.(wire, worlds);
    withholdGestures(wire, worlds);
    const runInWorkers = scriptsForWorkers(wire);
    const options = { isLocal: true, slowMo: launchOptions.slowMo };
    const browser = await playwright.chromium.connectOverCDP(wire.transport, options);
    return { browser, runInWorkers, close: () => browser.close().finally(end) };
  } catch (error) {
    await end();
    throw error;
  }
}

/** Playwright starts today's Chromium as the project says, and then drives it through our wire. */
export async function driveChromium(
  options: DriverOptions,
  translate?: Translate,
): Promise<DrivenBrowser> {
  const { args = [], channel, executablePath, ignoreDefaultArgs } = options.launchOptions;
  const port = await freePort();
  const started = await options.playwright.chromium.launch({
    executablePath:
      executablePath ?? (channel ? undefined : required('chromium', await findChromium())),
    args: [QUICK_START, ...args, `--remote-debugging-port=${port}`],
    ignoreDefaultArgs: ignoreDefaultArgs === true || [
      '--disable-popup-blocking',
      ...(ignoreDefaultArgs || []),
    ],
  });
  return connect('chromium', `127.0.0.1:${port}`, options, translate, () => started.close());
}

function oldChromium(name: string): Driver {
  return {
    browserName: 'chromium',
    launch: (options) =>
      launchInWorkspace(async (workspace) => {
        const { address } = await startOldChromium(name, workspace, options.launchOptions.args);
        const translate: Translate = (wire, worlds) => translateForOld(wire, worlds, workspace);
        const driven = await connect(name, address, options, translate, workspace.close);
        return { ...driven, lacks: OLD_LACKS };
      }),
  };
}

export const chromiumDrivers: Record<string, Driver> = {
  chromium: { browserName: 'chromium', launch: driveChromium },
  chromium78: oldChromium('chromium78'),
  chromium70: oldChromium('chromium70'),
};
