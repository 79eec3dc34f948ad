// Two engines that are libraries of Qt. Each runs in a small Python host.
import { spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import { networkArguments } from './chromium.ts';
import { actionsOver, connectDevTools } from './drivers/devtools.ts';
import { nameDownload } from './drivers/name-download.ts';
import { allOnPath, builtFile, findProgram, required } from './locations.ts';
import { freePort } from './system/free-port.ts';
import { refusingProxy } from './system/loopback.ts';
import { isRoot, userDisplay } from './system/machine.ts';
import type { Engine, Session, SessionOptions } from './types.ts';
import { announcement } from './waiting.ts';
import { launchInWorkspace, type Program, type Workspace } from './workspace.ts';

/** Python that fails without the engine's binding. A later Qt has a later Chromium. */
const CHECKS = {
  qtwebkit: 'from importlib.util import find_spec; assert find_spec("PyQt5.QtWebKitWidgets")',
  chromium102:
    'from importlib.metadata import version; assert version("PyQt6_WebEngine").startswith("6.4.")',
};
type QtName = keyof typeof CHECKS;

/** A Python that has the binding. Debian gives it to the system's own, which may come late on PATH. */
function findPython(name: QtName): string | undefined {
  const hasBinding = (python: string): boolean =>
    spawnSync(python, ['-I', '-c', CHECKS[name]]).status === 0;
  // Elsewhere `python3` may be a stub that offers to install Python.
  const pythons = process.platform === 'linux' ? allOnPath('python3') : [];
  return findProgram(name, pythons.find(hasBinding));
}

interface Host {
  program: Program;
  version: string;
  /** Emits each line that the host prints, under its first word. */
  lines: EventEmitter;
}

async function startHost(
  name: QtName,
  workspace: Workspace,
  { headed, args, env }: { headed?: boolean; args: string[]; env?: NodeJS.ProcessEnv },
): Promise<Host> {
  const script = builtFile(`toolkit/hosts/${name}.py`);
  const program = workspace.start(required(name, findPython(name)), ['-I', script, ...args], {
    env: {
      HOME: workspace.root,
      TMPDIR: workspace.root,
      XDG_RUNTIME_DIR: workspace.root,
      LANG: 'C.UTF-8',
      ...(headed ? userDisplay() : { QT_QPA_PLATFORM: 'offscreen' }),
      // A session bus would start on demand, and outlive the browser.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      ...env,
    },
  });
  const output = program.child.stdout!;
  const lines = new EventEmitter();
  createInterface({ input: output }).on('line', (line) => {
    const [word, ...rest] = line.split(' ');
    lines.emit(word!, rest.join(' '));
  });
  return { program, lines, version: await announcement(program, output, /^ready (.+)/) };
}

async function launchWebKit(workspace: Workspace, options: SessionOptions): Promise<Session> {
  const args = [workspace.folder('storage')];
  if (!options.online) args.push(String(await refusingProxy()));
  const { program, version, lines } = await startHost('qtwebkit', workspace, { ...options, args });

  async function send(command: object): Promise<void> {
    program.child.stdin!.write(`${JSON.stringify(command)}\n`);
    await once(lines, 'done');
  }

  return {
    version,
    open: (url) => send({ action: 'open', url }),
    upload: (selector, paths) => send({ action: 'upload', selector, paths }),
    click: (x, y) => send({ action: 'click', x, y }),
    died: program.ended,
    close: workspace.close,
  };
}

/** Starts Qt WebEngine with one page. `address` is that of its DevTools server. */
async function startWebEngine(
  workspace: Workspace,
  options: SessionOptions,
): Promise<Host & { address: string }> {
  const address = `127.0.0.1:${await freePort()}`;
  const flags = ['--disable-gpu', '--disable-dev-shm-usage', ...(await networkArguments(options))];
  const host = await startHost('chromium102', workspace, {
    headed: options.headed,
    args: [workspace.folder('profile'), workspace.folder('downloads.unnamed')],
    env: {
      QTWEBENGINE_REMOTE_DEBUGGING: address,
      QTWEBENGINE_CHROMIUM_FLAGS: flags.join(' '),
      QT_QUICK_BACKEND: 'software',
      // Chromium refuses to start its sandbox as root.
      ...(isRoot() && { QTWEBENGINE_DISABLE_SANDBOX: '1' }),
    },
  });
  return { ...host, address };
}

async function launchWebEngine(workspace: Workspace, options: SessionOptions): Promise<Session> {
  const { program, version, lines, address } = await startWebEngine(workspace, options);
  const downloadFolder = workspace.folder('downloads');
  lines.on('downloaded', (json) => {
    const { path, name } = JSON.parse(json);
    nameDownload(path, name, downloadFolder);
  });
  const [target] = await (await fetch(`http://${address}/json/list`)).json();
  const page = await connectDevTools(target.webSocketDebuggerUrl);
  return {
    ...actionsOver(page.call),
    version,
    downloadFolder,
    reservesNoNames: true,
    limitsDownloads: true,
    open: (url) => page.call('Page.navigate', { url }),
    died: Promise.race([program.ended, page.crashed]),
    close: workspace.close,
  };
}

function qtEngine(name: QtName, debian: string, launch: typeof launchWebKit): Engine {
  return {
    name,
    // Each release of Debian has another version, or none.
    source: { debian: [debian], optional: true },
    find: async () => findPython(name),
    hasWindow: true,
    launch: (options = {}) => launchInWorkspace((workspace) => launch(workspace, options)),
  };
}

/** Qt WebKit 5.212, which is the WebKit of Safari 10. */
export const qtWebKit: Engine = {
  ...qtEngine('qtwebkit', 'python3-pyqt5.qtwebkit', launchWebKit),
  syntax: 'es5',
};

/** Qt WebEngine 6.4. */
export const chromium102 = qtEngine('chromium102', 'python3-pyqt6.qtwebengine', launchWebEngine);
