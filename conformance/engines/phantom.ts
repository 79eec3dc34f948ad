import { EventEmitter, once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { PhantomCommand } from './hosts/phantom.ts';
import { builtFile, required } from './locations.ts';
import { findOldEngine } from './old-engines.ts';
import type { Engine, Session } from './types.ts';
import { announcement } from './waiting.ts';
import { launchInWorkspace, type Workspace } from './workspace.ts';

async function launch(name: string, workspace: Workspace): Promise<Session> {
  const inbox = join(workspace.root, 'command.json');
  // 1.9 crashes on a large environment, and 2.1 on today's OpenSSL configuration.
  const env = { HOME: workspace.root, LANG: 'C.UTF-8', OPENSSL_CONF: devNull };
  const args = [builtFile('toolkit/phantom-host.js'), inbox];
  const program = workspace.start(required(name, findOldEngine(name)), args, { env });
  const output = program.child.stdout!;
  const version = await announcement(program, output, /^ready (.+)/);
  const replies = new EventEmitter();
  createInterface({ input: output }).on('line', (line) => line === 'done' && replies.emit('done'));

  // Reading its standard input would block PhantomJS's only thread, so commands go through a file.
  async function send(command: PhantomCommand): Promise<void> {
    writeFileSync(`${inbox}.new`, JSON.stringify(command));
    renameSync(`${inbox}.new`, inbox);
    await once(replies, 'done');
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

export function phantom(name: 'phantom19' | 'phantom21'): Engine {
  return {
    name,
    syntax: 'es5',
    find: async () => findOldEngine(name),
    launch: () => launchInWorkspace((workspace) => launch(name, workspace)),
  };
}
