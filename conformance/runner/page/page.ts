import { EventEmitter, once } from 'node:events';
import type { Session } from '../../engines/types.ts';
import { createCaseHost, type CaseHost } from './case-host.ts';
import { readJSON, Refusal, sendFile, sendJSON } from '../server/http.ts';
import { pageFiles, type PagePlan } from './page-files.ts';
import type { Greeting, CaseToRun, PageSettings, Report } from '../protocol.ts';
import { readReport } from './read-report.ts';
import type { Handler, Server } from '../server/server.ts';

/** The runner's end of one page. It waits for ever: time limits are the caller's. */
export interface Page {
  load(): Promise<Greeting>;
  perform(order: CaseToRun): Promise<Report>;
  close(): Promise<void>;
}

const LEFT = 'The page was left before the case had finished';
const SITE = 'site/';

export function createPage(
  server: Server,
  session: Session,
  plan: PagePlan,
  names: Omit<PageSettings, 'base'>,
): Page {
  const origin = session.origin ?? server.origin;
  const events = new EventEmitter();
  const left = once(events, 'left');
  let host: CaseHost | undefined;
  let latest: { turn: unknown; reply: Promise<Partial<CaseToRun>> } | undefined;
  let giveOrder: ((order: Partial<CaseToRun>) => void) | undefined;

  /** Resolves to the page's next order. A repeated report counts once, and gets the same order. */
  async function takeReport(message: Record<string, unknown>): Promise<Partial<CaseToRun>> {
    const { turn } = message;
    if (turn !== undefined && turn === latest?.turn) return latest.reply;
    const report = readReport(message);
    latest = { turn, reply: new Promise((resolve) => (giveOrder = resolve)) };
    events.emit(report.greeting ? 'greeting' : 'outcome', report);
    return latest.reply;
  }

  const answer: Handler = async (name, request, response) => {
    if (session.freshConnections) response.setHeader('Connection', 'close');
    if (site && name.startsWith(SITE))
      return site.answer(name.slice(SITE.length), request, response);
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
    if (name !== 'host') return sendJSON(response, await takeReport(message));
    if (!host) throw new Refusal(409, 'Cannot call the host: no case is running');
    sendJSON(response, { value: await host.call(message.method, message.args) });
  };

  const folder = server.addFolder(answer, takeReport);
  const base = origin + folder.path;
  const site = plan.siteAt?.(base + SITE);
  const files = pageFiles(plan, { ...names, base }, site);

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
      giveOrder!(order);
      const [report] = await Promise.race([outcome, left]);
      const passed = report?.results[0]?.status === 'pass';
      const message = report ? passed && (await host.complaint()) : LEFT;
      await host.close();
      if (!message) return report;
      return {
        ...report,
        results: [{ id: order.id, status: 'fail', message }],
        needsNewPage: true,
      };
    },
    async close() {
      folder.remove();
      giveOrder?.({});
      await host?.close();
    },
  };
}
