import { EventEmitter, once } from 'node:events';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import writeFileAtomic from 'write-file-atomic';
import type { PhantomCommand } from './embedders/phantom.ts';
import { builtFile, required } from './locations.ts';
import { archiveOf, findOldEngine } from './tools/archives.ts';
import { processPerPage } from './drivers/process-per-page.ts';
import type { Engine, Session, SessionOptions } from './types.ts';
import { refusingProxy } from './system/loopback.ts';
import { versionOf } from './system/version.ts';
import { launchInWorkspace, type Program, type Workspace } from './workspace.ts';

async function launch(
  path: string,
  workspace: Workspace,
  { online }: SessionOptions,
): Promise<Session> {
  // 1.9 crashes on a large environment, and 2.1 on today's OpenSSL configuration.
  const env = { HOME: workspace.root, LANG: 'C.UTF-8', OPENSSL_CONF: devNull };
  // Qt reaches loopback without its proxy.
  const flags = online ? [] : [`--proxy=127.0.0.1:${await refusingProxy()}`];
  const inbox = join(workspace.root, 'command.json');
  const replies = new EventEmitter();

  // In 1.9 the members of a class such as Blob belong to the first thread of the process that uses
  // them. A worker that comes after a page finds none, so each page has a process of its own.
  function start(url: string): Program {
    const program = workspace.start(
      path,
      [...flags, builtFile('toolkit/embedders/phantom.js'), url, inbox],
      { env },
    );
    createInterface({ input: program.child.stdout! }).on(
      'line',
      (line) => line === 'done' && replies.emit('done'),
    );
    return program;
  }

  // Reading its standard input would block PhantomJS's main thread, so commands go through a file.
  async function send(command: PhantomCommand): Promise<void> {
    writeFileAtomic.sync(inbox, JSON.stringify(command), { fsync: false });
    await once(replies, 'done');
  }

  return {
    ...processPerPage(workspace, start),
    version: await versionOf(workspace, path, env),
    // It sends a body apart from its headers, which on a used connection waits 40 ms for an ACK.
    freshConnections: true,
    upload: (selector, paths) => send({ action: 'upload', selector, paths }),
    click: (x, y) => send({ action: 'click', x, y }),
  };
}

export function phantom(name: 'phantom19' | 'phantom21'): Engine {
  return {
    name,
    syntax: 'es5',
    source: { archive: archiveOf(name), libraries: ['fontconfig'] },
    find: async () => findOldEngine(name),
    launch: (options = {}) =>
      launchInWorkspace((workspace) =>
        launch(required(name, findOldEngine(name)), workspace, options),
      ),
  };
}
