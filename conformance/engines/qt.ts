// Two engines that are libraries of Qt. Each runs in a small Python embedder.
import { spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createInterface } from 'node:readline';
import { networkArguments } from './chromium.ts';
import { listening, type ChromiumProcess } from './drivers/chromium-process.ts';
import { devToolsSession } from './drivers/devtools.ts';
import { nameDownload } from './drivers/name-download.ts';
import { allOnPath, builtFile, findProgram, required } from './locations.ts';
import { freePort } from './system/free-port.ts';
import { refusingProxy } from './system/loopback.ts';
import { isRoot, unlessDebian12, userDisplay } from './system/machine.ts';
import type { BrowserOptions, Engine, Session, SessionOptions } from './types.ts';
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

/** The Python program around an engine. */
export interface QtEmbedder {
  program: Program;
  /** Gives what follows the word `ready`, once the embedder has a page. */
  ready: Promise<string>;
  /** Emits each line that the embedder prints, under its first word. */
  lines: EventEmitter;
  send(command: object): void;
}

function startEmbedder(
  name: QtName,
  workspace: Workspace,
  { headed, args, env }: { headed?: boolean; args: string[]; env?: NodeJS.ProcessEnv },
): QtEmbedder {
  const script = builtFile(`toolkit/embedders/${name}.py`);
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
  return {
    program,
    ready: announcement(program, output, /^ready ?(.*)/),
    lines,
    send: (command) => program.child.stdin!.write(`${JSON.stringify(command)}\n`),
  };
}

async function launchWebKit(workspace: Workspace, options: SessionOptions): Promise<Session> {
  const args = [workspace.folder('storage')];
  if (!options.online) args.push(String(await refusingProxy()));
  const embedder = startEmbedder('qtwebkit', workspace, { ...options, args });

  async function send(command: object): Promise<void> {
    embedder.send(command);
    await once(embedder.lines, 'done');
  }

  return {
    version: await embedder.ready,
    open: (url) => send({ action: 'open', url }),
    upload: (selector, paths) => send({ action: 'upload', selector, paths }),
    click: (x, y) => send({ action: 'click', x, y }),
    died: embedder.program.ended,
    close: workspace.close,
  };
}

/** Without the last, a click is lost if it comes before a frame's first paint. */
const WEB_ENGINE_FLAGS = ['--disable-gpu', '--disable-dev-shm-usage', '--allow-pre-commit-input'];

/** Starts Qt WebEngine with one page. */
export async function startWebEngine(
  workspace: Workspace,
  options: BrowserOptions,
): Promise<QtEmbedder & ChromiumProcess> {
  const flags = [...WEB_ENGINE_FLAGS, ...(await networkArguments(options))];
  const embedder = startEmbedder('chromium102', workspace, {
    headed: options.headed,
    args: [workspace.folder('profile'), workspace.folder('downloads.unnamed')],
    env: {
      QTWEBENGINE_REMOTE_DEBUGGING: `127.0.0.1:${await freePort()}`,
      QTWEBENGINE_CHROMIUM_FLAGS: [...flags, ...(options.args ?? [])].join(' '),
      QT_QUICK_BACKEND: 'software',
      // Chromium refuses to start its sandbox as root.
      ...(isRoot() && { QTWEBENGINE_DISABLE_SANDBOX: '1' }),
    },
  });
  const [{ endpoint }] = await Promise.all([listening(embedder.program), embedder.ready]);
  return { ...embedder, endpoint };
}

async function launchWebEngine(workspace: Workspace, options: SessionOptions): Promise<Session> {
  const embedder = await startWebEngine(workspace, options);
  embedder.lines.on('dialog', () => embedder.send({ action: 'answer', accept: false }));
  embedder.lines.on('downloaded', (json) => {
    const { path, name } = JSON.parse(json);
    nameDownload(path, name, workspace.folder('downloads'));
  });
  return devToolsSession(embedder, workspace, 'list');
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
export const chromium102: Engine = {
  ...qtEngine('chromium102', 'python3-pyqt6.qtwebengine', launchWebEngine),
  obstacle: unlessDebian12('chromium102'),
};
