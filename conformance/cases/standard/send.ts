import { binaryString } from '../kit/read-back.ts';
import type { CaseContext } from '../kit/types.ts';
import { request } from './load.ts';

export type Send = (url: string, body: XMLHttpRequestBodyInit, type?: string) => Promise<unknown>;

const headersFor = (type?: string): Record<string, string> =>
  type ? { 'Content-Type': type } : {};

export const sendByXHR: Send = (url, body, type) =>
  request(url, { body, headers: headersFor(type) });

export const sendByFetch: Send = (url, body, type) =>
  fetch(url, { method: 'POST', body, headers: headersFor(type) });

type Received = [type: string | undefined, bytes: number[]];

/** The type and bytes of the one request that a route has had. */
export async function receivedAt(t: CaseContext, url: string): Promise<Received> {
  const requests = await t.host.requests(url);
  t.equal(requests.length, 1, 'the number of requests');
  return [requests[0]!.headers['content-type'], requests[0]!.body];
}

/** Sends a body, and gives the type and bytes that reach the server. */
export async function received(
  t: CaseContext,
  send: Send,
  body: XMLHttpRequestBodyInit,
  type?: string,
): Promise<Received> {
  const url = await t.host.route({});
  await send(url, body, type);
  return receivedAt(t, url);
}

/** The parts of a multipart body, each as its name, file name, type and bytes, in binary strings. */
export function formParts([type, bytes]: Received): unknown[] {
  const boundary = '--' + type!.split('boundary=')[1];
  const parts = binaryString(bytes).split(boundary).slice(1, -1);
  return parts.map((part) => {
    const [, head, content] = /^([^]*?)\r\n\r\n([^]*)\r\n$/.exec(part)!;
    const fields = [/ name="(.*?)"/, /filename="(.*?)"/, /Content-Type: (.*)/i];
    // Old WebKit makes up a random name, which is masked so that two runs give the same report.
    const values = fields.map((field) =>
      field.exec(head!)?.[1]!.replace(/^Blob[\da-f]{32}$/, 'Blob…'),
    );
    return values.concat(content);
  });
}

export function receivedForm(t: CaseContext, send: Send, form: FormData): Promise<unknown[]> {
  return received(t, send, form).then(formParts);
}
