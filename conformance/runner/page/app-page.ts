import type { Session } from '../../engines/types.ts';
import { within } from '../../engines/waiting.ts';
import type { CaseResult } from '../../report/results.ts';
import { syntaxCheckFor } from '../app/old-syntax.ts';
import { startProxy } from '../app/proxy.ts';
import { placeMapper } from '../app/source-maps.ts';
import type { PageSettings } from '../protocol.ts';
import type { Server } from '../server/server.ts';
import { lackedBy } from './case-host.ts';
import type { PagePlan } from './page-files.ts';
import { createPage, type Page } from './page.ts';

const SCREENSHOT_LIMIT = 3000;
const MAX_FAILED_REQUESTS = 20;

/** A PNG in base64. A page that is too broken to give one still has its failure reported. */
async function screenshotOf({ screenshot }: Session): Promise<string | undefined> {
  const png =
    screenshot && (await within(SCREENSHOT_LIMIT, '', screenshot()).catch(() => undefined));
  return png && Buffer.from(png).toString('base64');
}

/** The app's page at `url`, with the plan's scripts before the app's own. It is good for one case. */
export async function createAppPage(
  server: Server,
  session: Session,
  plan: PagePlan,
  settings: Omit<PageSettings, 'base'>,
  url: URL,
): Promise<Page> {
  const syntax = syntaxCheckFor(settings.profile);
  const runnerOrigin = session.origin ?? server.origin;
  const proxy = await startProxy(server, {
    app: url,
    runnerOrigin,
    freshConnections: session.freshConnections,
    framed: !!session.origin,
    ignoresNomodule: settings.engine === 'happy-dom',
    syntax,
  });
  const path = url.pathname + url.search + url.hash;
  const page = createPage(
    server,
    { ...session, origin: proxy.origin, open: () => session.open(proxy.origin + path) },
    plan,
    { ...settings, app: { hostLacks: lackedBy(session) } },
  );

  async function withEvidence(result: CaseResult): Promise<CaseResult> {
    const screenshot = await screenshotOf(session);
    const mapPlaces = placeMapper(url);
    const explain = (text: string): Promise<string> => mapPlaces(syntax?.explain(text) ?? text);
    const lines = proxy.failedRequests.slice(0, MAX_FAILED_REQUESTS);
    for (const line of result.console ?? []) {
      // The error that ended the case is in its message already.
      if (!result.message!.startsWith(line)) lines.push(await explain(line));
    }
    return {
      ...result,
      message: await explain(result.message!),
      actual: result.actual && (await mapPlaces(result.actual)),
      console: lines.length ? lines : undefined,
      screenshot,
    };
  }

  return {
    ...page,
    async load() {
      proxy.harness = page;
      const greeting = await page.load();
      // What the case makes the app open or download must arrive as the app sent it.
      proxy.harness = undefined;
      await proxy.idle();
      return greeting;
    },
    async perform(order) {
      if (proxy.whyNoPage) {
        const message = `Cannot open ${path}: ${proxy.whyNoPage}`;
        return { results: [{ id: order.id, status: 'fail', message }] };
      }
      const report = await page.perform(order);
      const result = report.results![0]!;
      return result.status === 'fail'
        ? { ...report, results: [await withEvidence(result)] }
        : report;
    },
    async close() {
      await page.close();
      await proxy.close();
    },
  };
}
