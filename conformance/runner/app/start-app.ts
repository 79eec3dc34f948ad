import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { launchInWorkspace } from '../../engines/workspace.ts';
import type { AppOptions } from '../options.ts';
import { serveDirectory } from './serve-directory.ts';
import { reasonOf, requestApp } from './upstream.ts';

const DEFAULT_TIMEOUT = 60_000;
/** How many characters of the command's output an error shows. */
const MAX_OUTPUT = 1500;

export interface RunningApp {
  url: URL;
  close(): Promise<void>;
}

/** Why nothing answers at a URL. Any status counts as an answer. */
async function whyUnreachable(url: URL, signal: AbortSignal): Promise<string | undefined> {
  try {
    const request = requestApp(url, { path: url.pathname + url.search, signal });
    const [response] = await once(request.end(), 'response');
    response.destroy();
    return undefined;
  } catch (error) {
    return signal.aborted ? 'it gave no answer in time' : reasonOf(error);
  }
}

/** Starts the command, and waits until it serves `url`. */
function runCommand(
  command: string,
  url: URL,
  cwd: string | undefined,
  signal: AbortSignal,
): Promise<RunningApp> {
  return launchInWorkspace(async (workspace) => {
    // Without BROWSER=none, many development servers open a tab in the user's own browser.
    const env = { BROWSER: 'none', ...process.env };
    const { child, ended } = workspace.start(command, [], { shell: true, cwd, env });
    let output = '';
    for (const stream of [child.stdout!, child.stderr!])
      stream.on('data', (chunk) => (output = (output + chunk).slice(-MAX_OUTPUT)));
    let hasEnded = false;
    void ended.then(() => (hasEnded = true));

    while (await whyUnreachable(url, signal)) {
      if (hasEnded || signal.aborted) {
        const what = hasEnded
          ? `ended with code ${child.exitCode ?? child.signalCode} before it served ${url.origin}`
          : `did not serve ${url.origin} in time; check app.url, or raise app.timeout`;
        const printed = stripVTControlCharacters(output).trim();
        throw new Error(`Cannot start the app: "${command}" ${what}${printed && `\n${printed}`}`);
      }
      await delay(50);
    }
    return { url, close: workspace.close };
  });
}

function parseURL(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new Error('Cannot use app.url: write it in full, such as http://localhost:4173');
}

/** Makes the app reachable: serves its folder, runs its command, or checks that its URL answers. */
export async function startApp(app: AppOptions, interrupted?: AbortSignal): Promise<RunningApp> {
  const { directory, command, cwd, timeout = DEFAULT_TIMEOUT } = app;
  if (directory && !command && !app.url) return serveDirectory(directory);
  if (directory || !app.url)
    throw new Error('Cannot use app: give { directory }, { url } or { command, url }');

  if (command && cwd && !existsSync(cwd))
    throw new Error(`Cannot use app.cwd: ${cwd} is not a folder`);

  const url = parseURL(app.url);
  const signal = AbortSignal.any([
    AbortSignal.timeout(timeout),
    ...(interrupted ? [interrupted] : []),
  ]);
  const reason = await whyUnreachable(url, signal);
  if (command && reason) return runCommand(command, url, cwd, signal);
  if (command) {
    // What answers may be an old build, or another app.
    throw new Error(
      `Cannot start the app: something already answers at ${url.origin}. Stop it, or test it with --app ${url.origin}`,
    );
  }
  if (reason) {
    throw new Error(
      `Cannot reach the app at ${url.origin}: ${reason}. Start it, or name its command in app.command`,
    );
  }
  return { url, close: async () => {} };
}
