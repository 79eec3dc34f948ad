import { parse, PrivatePromise, scope, stringify } from './natives.ts';

const { XMLHttpRequest, fetch, navigator } = scope;
const { open, send } = XMLHttpRequest?.prototype ?? {};
const sendBeacon = navigator?.sendBeacon;

/** JSON with all non-ASCII escaped, since UTF-8 cannot carry lone surrogates. */
export function asciiJSON(value: unknown): string {
  return stringify(value).replace(
    /[\u007f-\uffff]/g,
    (unit) => '\\u' + (0x10000 + unit.charCodeAt(0)).toString(16).slice(1),
  );
}

function postText(url: string, body: string): Promise<string> {
  if (!XMLHttpRequest) return fetch(url, { method: 'POST', body }).then((reply) => reply.text());
  return new PrivatePromise((resolve, reject) => {
    const request = new XMLHttpRequest();
    open.call(request, 'POST', url, true);
    request.onreadystatechange = () => {
      if (request.readyState !== 4) return;
      if (request.status) resolve(request.responseText);
      else reject(new Error('Cannot reach the runner: the request was cut off'));
    };
    send.call(request, body);
  });
}

/** Posts JSON to the runner, and resolves to the JSON of its reply. */
export function post<Reply>(url: string, message: unknown): Promise<Reply> {
  return postText(url, asciiJSON(message)).then((text) => parse(text));
}

/** Sends an empty POST that still works while the page unloads. */
export function postLastWord(url: string): void {
  if (sendBeacon) return void sendBeacon.call(navigator, url);
  const request = new XMLHttpRequest();
  open.call(request, 'POST', url, false);
  send.call(request);
}
