// How reports reach the runner. In a browser a request costs more than most cases do,
// so they go over a WebSocket for as long as one is open.
import type { CaseToRun, Report } from '../protocol.ts';
import { parse, scope } from './natives.ts';
import { asciiJSON, post } from './post.ts';

const { WebSocket, XMLHttpRequest } = scope;
const sendOnSocket = WebSocket?.prototype.send;

/** Engines with only a draft of the WebSocket protocol lack `CLOSING`, and must use HTTP. */
const hasSockets = !!XMLHttpRequest && WebSocket?.CLOSING === 2;

function connect(url: string): WebSocket | undefined {
  try {
    return hasSockets ? new WebSocket(url.replace(/^http/, 'ws')) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the function that sends a report. `onOrder` gets each reply that holds an order. */
export function openLine(
  url: string,
  onOrder: (order: CaseToRun) => void,
): (report: Report) => void {
  const socket = connect(url);
  let turn = 0;
  let unanswered: object | undefined;

  function take(reply: Partial<CaseToRun>): void {
    unanswered = undefined;
    if (reply.id) onOrder(reply as CaseToRun);
  }

  function postReport(message: object): void {
    // If it fails, the runner has left this page, or will notice its silence.
    post<Partial<CaseToRun>>(url, message).then(take, () => {});
  }

  if (socket) {
    socket.onmessage = (event) => take(parse(event.data));
    // Firefox closes it when a link is followed, even to a download. The runner knows a repeat by its turn.
    socket.onclose = () => unanswered && postReport(unanswered);
  }

  return (report) => {
    const message = { ...report, turn: ++turn };
    if (socket?.readyState !== 1) return postReport(message);
    unanswered = message;
    sendOnSocket.call(socket, asciiJSON(message));
  };
}
