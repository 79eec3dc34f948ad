import { expect, onTestFinished, test } from 'vitest';
import { engines } from '../../engines/index.ts';
import { startServer } from '../server/server.ts';
import { createPage } from './page.ts';

/** Answers each order with how many it has had. */
const performer = `(function (order, report) {
  self.orders = (self.orders || 0) + 1;
  report({ results: [{ id: order.id + ' is ' + self.orders, status: 'pass' }] });
})`;

test.each([
  ['before its report arrives', () => {}],
  ['before its order arrives', (respond, message) => void respond(message)],
])('a page that loses its socket %s does each order once', async (_, lastAct) => {
  const server = await startServer();
  onTestFinished(server.close);
  const session = await engines.find(({ name }) => name === 'jsdom').launch();
  onTestFinished(session.close);

  let overSocket = 0;
  const cutsTheSecond = (respond) => async (message) => {
    if (++overSocket < 2) return respond(message);
    lastAct(respond, message);
    throw new Error('cut');
  };
  const page = createPage(
    { ...server, addFolder: (answer, respond) => server.addFolder(answer, cutsTheSecond(respond)) },
    session,
    { scripts: [], inWorker: false, performer },
    { engine: 'jsdom', profile: null },
  );
  onTestFinished(page.close);
  await page.load();

  // The socket opens in its own time. Three more orders follow the cut.
  for (let order = 1, afterCut = 0; afterCut < 3; order++) {
    const { results } = await page.perform({ id: `order ${order}`, timeout: 60_000 });
    expect(results[0].id).toBe(`order ${order} is ${order}`);
    if (overSocket >= 2) afterCut++;
  }
  expect(overSocket).toBe(2);
});
