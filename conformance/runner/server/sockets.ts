import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type RawData, type WebSocket } from 'ws';
import { MAX_BODY } from './http.ts';

/** Gives the reply to a message that came over a WebSocket. Both are JSON. */
type Reply = (message: Record<string, unknown>) => Promise<unknown>;

/** `echo` sends each message back as it is. */
export type Responder = Reply | 'echo';

export type UpgradeListener = (request: IncomingMessage, connection: Duplex, head: Buffer) => void;

function converse(socket: WebSocket, respond: Responder): void {
  // A page that loses its socket posts the message again, and then learns what is wrong with it.
  const hangUp = (): void => socket.terminate();
  async function answer(data: RawData, binary: boolean): Promise<void> {
    if (respond === 'echo') socket.send(data, { binary });
    else socket.send(JSON.stringify(await respond(Object(JSON.parse(String(data))))));
  }
  socket.on('error', hangUp).on('message', (data, binary) => answer(data, binary).catch(hangUp));
}

/** Accepts a WebSocket at each URL that has a responder. */
export function socketAcceptor(
  responderAt: (url: string) => Responder | undefined,
): UpgradeListener {
  const server = new WebSocketServer({ noServer: true, maxPayload: MAX_BODY });
  return (request, connection, head) => {
    const respond = responderAt(request.url!);
    if (!respond) return void connection.destroy();
    server.handleUpgrade(request, connection, head, (socket) => converse(socket, respond));
  };
}
