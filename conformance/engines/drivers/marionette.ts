import { once } from 'node:events';
import { connect } from 'node:net';
import { createCalls, type Call } from './calls.ts';

/** https://firefox-source-docs.mozilla.org/testing/marionette/Protocol.html */
type Reply = [kind: 1, id: number, error: { message: string } | null, result: unknown];

/** Gives `receive` each message of a stream in which each comes as `length:json`. */
function splitMessages(receive: (message: unknown) => void): (chunk: Buffer) => void {
  let unread = Buffer.alloc(0);
  return (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let colon; (colon = unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(unread.toString('latin1', 0, colon));
      if (unread.length < end) return;
      receive(JSON.parse(unread.toString('utf8', colon + 1, end)));
      unread = unread.subarray(end);
    }
  };
}

/** Connects to Marionette, the WebDriver that is built into every Firefox. */
export async function connectMarionette(port: number): Promise<Call> {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true });
  const { call, settle } = createCalls((id, method, params) => {
    const json = JSON.stringify([0, id, method, params]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
  });
  const receive = (message: unknown): void => {
    // The first message is a greeting.
    if (!Array.isArray(message)) return;
    const [, id, error, result] = message as Reply;
    settle(id, error?.message, result);
  };
  await once(socket.on('data', splitMessages(receive)), 'data');
  // A connection breaks when its browser ends, which the browser's process reports better.
  socket.on('error', () => {});
  return call;
}
