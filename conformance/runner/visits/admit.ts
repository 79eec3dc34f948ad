import type { IncomingMessage } from 'node:http';
import type { Engine } from '../../engines/types.ts';
import { Refusal, sendFile, sendJSON } from '../server/http.ts';
import { builtScript } from '../../plan/scripts.ts';
import type { Server } from '../server/server.ts';
import { nameBrowser } from './name-browser.ts';
import type { VisitState } from './shell.ts';

const MAX_VISITS = 100;

/** A browser that someone has pointed at the server. */
export interface Visit {
  engine: Engine;
  show(status: string): void;
  /** Shows the totals, and a link to the report. */
  finish(totals: string, report?: Uint8Array): void;
}

const shellPage = (script: string): string => `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="X-UA-Compatible" content="IE=edge">
<meta name="viewport" content="width=device-width">
<title>Blobwright</title>
<body style="font-family: sans-serif">
<h1>Blobwright</h1>
<pre id="status" style="overflow: auto">Starting</pre>
<a id="report" style="display: none">The result of each case</a>
<div id="stage"></div>
<script src="${script}"></script>`;

function beginVisit(
  server: Server,
  name: string,
  version: string,
  origin: string,
): [Visit, string] {
  let state: VisitState = { status: 'Starting' };
  let report: Uint8Array | undefined;
  let gone = false;
  let leave: (how: string) => void;
  const died = new Promise<string>((resolve) => (leave = resolve));

  const { path } = server.addFolder((file, _request, response) => {
    if (file === 'report.html' && report) return sendFile(response, file, report);
    if (file === 'left') {
      gone = true;
      leave('the browser has left the page');
    } else if (file !== 'state') throw new Refusal(404, `Cannot find ${file}`);
    sendJSON(response, state);
  });

  const engine: Engine = {
    name,
    syntax: 'es5',
    find: async () => origin,
    async launch() {
      if (gone) throw new Error(await died);
      return {
        version,
        origin,
        died,
        open: async (page) => void (state.page = page),
        close: async () => void delete state.page,
      };
    },
  };
  const visit: Visit = {
    engine,
    show: (status) => void (state.status = status),
    finish(status, html) {
      state = { status, finished: true };
      report = html;
    },
  };
  return [visit, path];
}

/** A visitor may know this machine by a name or a forwarded port that the server doesn't. */
function originOf({ headers }: IncomingMessage, server: Server): string {
  const origin = headers.origin ?? `http://${headers.host}`;
  return /^https?:/.test(origin) && URL.canParse(origin) ? new URL(origin).origin : server.origin;
}

/** Gives the URL at which a browser becomes an engine. */
export function admitVisitors(server: Server, onVisit: (visit: Visit) => Promise<void>): string {
  const names: string[] = [];
  const { path } = server.addFolder((file, request, response) => {
    if (file === '') return sendFile(response, 'index.html', shellPage(`${path}shell.js`));
    if (file === 'shell.js')
      return sendFile(response, file, builtScript('toolkit/shell.js').source);
    if (file !== 'visit' || request.method !== 'POST')
      throw new Refusal(404, `Cannot find ${file}`);
    if (names.length === MAX_VISITS)
      throw new Refusal(429, `Cannot take more than ${MAX_VISITS} visits`);

    const { name, version } = nameBrowser(request.headers['user-agent']);
    names.push(name);
    const copy = names.filter((other) => other === name).length;
    const [visit, base] = beginVisit(
      server,
      copy > 1 ? `${name}-${copy}` : name,
      version,
      originOf(request, server),
    );
    onVisit(visit).catch((error: Error) => visit.finish(error.message));
    sendJSON(response, { base });
  });
  return server.origin + path;
}
