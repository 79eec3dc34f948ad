import { EventEmitter, once } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Session } from '../../engines/types.ts';
import { createCaseHost, type CaseHost } from './case-host.ts';
import { readJSON, Refusal, sendFile, sendJSON } from '../server/http.ts';
import { pageFiles, type PagePlan } from './page-files.ts';
import type { Greeting, Order, PageSettings, Report } from '../protocol.ts';
import { readReport } from './read-report.ts';
import type { Server } from '../server/server.ts';

/** The runner's end of one page. It waits for ever: time limits are the caller's. */
export interface Page {
  load(): Promise<Greeting>;
  perform(order: Order): Promise<Report>;
  close(): Promise<void>;
}

const LEFT = 'The page was left before the case had finished';

export function createPage(
  server: Server,
  session: Session,
  plan: PagePlan,
  names: Omit<PageSettings, 'base'>,
): Page {
  const origin = session.origin ?? server.origin;
  const events = new EventEmitter();
  const left = once(events, 'left');
  let waiting: ServerResponse | undefined;
  let host: CaseHost | undefined;

  const folder = server.addFolder(async (name, request, response) => {
    if (session.freshConnections) response.setHeader('Connection', 'close');
    if (request.method !== 'POST') {
      const content = files.get(name);
      if (content === undefined)
        throw new Refusal(404, `Cannot find ${name} in this page's folder`);
      return sendFile(response, name, content);
    }
    if (name === 'left') {
      events.emit('left');
      return response.end();
    }
    const message = await readJSON(request);
    if (name === 'host') {
      if (!host) throw new Refusal(409, 'Cannot call the host: no case is running');
      return sendJSON(response, { value: await host.call(message.method, message.args) });
    }
    const report = readReport(message);
    waiting = response;
    events.emit(report.greeting ? 'greeting' : 'outcome', report);
  });
  const base = origin + folder.path;
  const files = pageFiles(plan, { ...names, base });

  return {
    async load() {
      const [[report]] = await Promise.all([
        once(events, 'greeting'),
        session.open(`${base}index.html`),
      ]);
      return report.greeting;
    },
    async perform(order) {
      host = createCaseHost(session, server, origin);
      const outcome = once(events, 'outcome');
      sendJSON(waiting!, order);
      const [report] = await Promise.race([outcome, left]);
      await host.close();
      return report ?? { results: [{ id: order.id, status: 'fail', message: LEFT }], spoilt: true };
    },
    async close() {
      folder.remove();
      if (waiting && !waiting.writableEnded) sendJSON(waiting, {});
      await host?.close();
    },
  };
}
