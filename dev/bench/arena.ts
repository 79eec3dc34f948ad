import { EventEmitter, once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { chromium70 } from '../../conformance/engines/chromium70.ts';
import { openBrowser, type BrowserName } from '../open-browser.ts';
import { launchInWorkspace } from '../../conformance/engines/workspace.ts';
import { Refusal, sendFile, sendJSON } from '../../conformance/runner/server/http.ts';
import { startServer, type Handler } from '../../conformance/runner/server/server.ts';
import type { Commands } from './contests/main.ts';
import { root, scriptNamed } from './scripts.mjs';

interface Running {
  version: string;
  /** The main process, where the launcher knows it. */
  pid?: number;
  died: Promise<string>;
  close(): Promise<void>;
}

/** A freshly started engine that runs contests. */
export interface Arena extends Commands, Pick<Running, 'version' | 'pid'> {}

type Reply = { answer: never; error?: string };

const PAGE = `<!doctype html><meta charset="utf-8"><body><script src="contests.js"></script><script>contests.obey('next')</script>`;

/** An isolated page gets a finer clock. Not in WebKit, whose change of process loses Playwright. */
const ISOLATION = new Map([
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Embedder-Policy', 'require-corp'],
]);

async function start(engine: string, url: string): Promise<Running> {
  const source = await scriptNamed('contests.js');
  if (engine === 'node') {
    return launchInWorkspace(async (workspace) => {
      const { child, ended } = workspace.start(process.execPath, ['--expose-gc', '-'], {
        cwd: root,
      });
      child.stdin!.end(`${source}\ncontests.obey('${url}next')`);
      return {
        version: process.versions.node,
        pid: child.pid,
        died: ended,
        close: workspace.close,
      };
    });
  }
  if (engine === 'chromium70') {
    const session = await chromium70.launch();
    await session.open(url);
    return session;
  }
  const args = engine === 'chromium' ? ['--js-flags=--expose-gc'] : [];
  // Without a profile on disk, Chromium keeps the private file system in memory.
  return openBrowser(engine as BrowserName, url, { args, persistent: true });
}

/** Serves the page and its scripts, and emits `reply` for each request for the next command. */
function handlerFor(engine: string, replies: EventEmitter): Handler {
  return async (name, request, response) => {
    if (name === 'next') return replies.emit('reply', await json(request), response);
    const content = name ? await scriptNamed(name) : PAGE;
    if (!content) throw new Refusal(404, `Cannot find ${name}`);
    if (!engine.startsWith('webkit')) response.setHeaders(ISOLATION);
    return sendFile(response, name || 'index.html', content);
  };
}

/** Starts an engine for some work, and ends it afterwards. */
export async function inArena<T>(engine: string, work: (arena: Arena) => Promise<T>): Promise<T> {
  const replies = new EventEmitter();
  const server = await startServer();
  const { path } = server.addFolder(handlerFor(engine, replies));
  let waiting = once(replies, 'reply') as Promise<[Reply, ServerResponse]>;

  async function send(...command: unknown[]): Promise<never> {
    const [, response] = await waiting;
    waiting = once(replies, 'reply') as typeof waiting;
    sendJSON(response, command);
    const [{ answer, error }] = await waiting;
    if (error) throw new Error(error);
    return answer;
  }

  let running: Running | undefined;
  try {
    running = await start(engine, server.origin + path);
    const arena: Arena = {
      version: running.version,
      pid: running.pid,
      prepare: (name, size) => send('prepare', name, size),
      time: (contender, size) => send('time', contender, size),
    };
    return await Promise.race([
      work(arena),
      running.died.then((why) => Promise.reject(new Error(why))),
    ]);
  } finally {
    await running?.close();
    await server.close();
  }
}
