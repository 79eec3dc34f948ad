import { spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { allOnPath, builtFile, findProgram, required } from './locations.ts';
import { refusingProxy } from './system/loopback.ts';
import { userDisplay } from './system/machine.ts';
import type { Engine, Session, SessionOptions } from './types.ts';
import { announcement } from './waiting.ts';
import { launchInWorkspace, type Workspace } from './workspace.ts';

const HAS_BINDING =
  'import importlib.util, sys; sys.exit(not importlib.util.find_spec("PyQt5.QtWebKitWidgets"))';

function hasBinding(python: string): boolean {
  return spawnSync(python, ['-I', '-c', HAS_BINDING]).status === 0;
}

/** A Python that has the binding. Debian gives it to the system's own, which may come late on PATH. */
function findPython(): string | undefined {
  // Elsewhere `python3` may be a stub that offers to install Python.
  const pythons = process.platform === 'linux' ? allOnPath('python3') : [];
  return findProgram('qtwebkit', pythons.find(hasBinding));
}

async function launch(workspace: Workspace, { headed, online }: SessionOptions): Promise<Session> {
  const env = {
    HOME: workspace.root,
    TMPDIR: workspace.root,
    XDG_RUNTIME_DIR: workspace.root,
    LANG: 'C.UTF-8',
    ...(headed ? userDisplay() : { QT_QPA_PLATFORM: 'offscreen' }),
    // A session bus would start on demand, and outlive the browser.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const args = ['-I', builtFile('toolkit/hosts/qtwebkit.py'), workspace.folder('storage')];
  if (!online) args.push(String(await refusingProxy()));
  const program = workspace.start(required('qtwebkit', findPython()), args, { env });
  const { stdin, stdout } = program.child;
  const replies = new EventEmitter();
  createInterface({ input: stdout! }).on('line', (line) => line === 'done' && replies.emit('done'));

  async function send(command: object): Promise<void> {
    stdin!.write(`${JSON.stringify(command)}\n`);
    await once(replies, 'done');
  }

  return {
    version: await announcement(program, stdout!, /^ready (.+)/),
    open: (url) => send({ action: 'open', url }),
    upload: (selector, paths) => send({ action: 'upload', selector, paths }),
    click: (x, y) => send({ action: 'click', x, y }),
    async screenshot() {
      const path = join(workspace.root, 'screenshot.png');
      await send({ action: 'screenshot', path });
      return readFileSync(path);
    },
    died: program.ended,
    close: workspace.close,
  };
}

/** Qt WebKit 5.212, which is the WebKit of Safari 10. */
export const qtWebKit: Engine = {
  name: 'qtwebkit',
  syntax: 'es5',
  // Qt WebKit is no longer developed, and distributions are dropping it.
  source: { debian: ['python3-pyqt5.qtwebkit'], optional: true },
  find: async () => findPython(),
  hasWindow: true,
  launch: (options = {}) => launchInWorkspace((workspace) => launch(workspace, options)),
};
