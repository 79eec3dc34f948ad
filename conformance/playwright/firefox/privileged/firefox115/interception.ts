import { Cc, ChromeUtils, Ci, Services, type Gecko } from '../gecko.ts';
import { addCookie } from './cookies.ts';

export interface Header {
  name: string;
  value: { type: 'string'; value: string };
}

/** Changes a request that has not been sent. */
export function override(channel: Gecko, { url, method, headers, body }: Gecko): void {
  if (body || (method && method !== channel.requestMethod))
    throw new Error("Cannot change a request's method or body on firefox115: it fixes them early");
  if (headers) {
    const names: string[] = [];
    channel.visitRequestHeaders((name: string) => void names.push(name));
    // Firefox sets the referrer itself, and refuses another.
    const set = (name: string, value: string): void =>
      /^referer$/i.test(name) || channel.setRequestHeader(name, value, false);
    for (const name of names) set(name, '');
    for (const { name, value } of headers as Header[]) set(name, value.value);
  }
  if (url) channel.redirectTo(Services.io.newURI(url));
}

/** Answers a request that has not been sent, in the way that a service worker does. */
export function respond(channel: Gecko, response: Gecko): void {
  const { statusCode, reasonPhrase = '', headers, cookies = [], body } = response;
  const { userContextId } = channel.loadInfo.originAttributes;
  for (const cookie of cookies)
    addCookie({ domain: channel.URI.host, path: '/', ...cookie }, userContextId);

  const controller = {
    QueryInterface: ChromeUtils.generateQI(['nsINetworkInterceptController']),
    shouldPrepareForIntercept: () => true,
    channelIntercepted(intercepted: Gecko) {
      intercepted.synthesizeStatus(statusCode, reasonPhrase);
      for (const { name, value } of headers as Header[])
        intercepted.synthesizeHeader(name, value.value);
      const stream = Cc['@mozilla.org/io/string-input-stream;1'].createInstance(
        Ci.nsIStringInputStream,
      );
      stream.data = atob(body?.value ?? '');
      intercepted.startSynthesizedResponse(stream, null, null, '', false);
      intercepted.finishSynthesizedResponse();
    },
  };
  const callbacks = channel.notificationCallbacks;
  channel.notificationCallbacks = {
    QueryInterface: ChromeUtils.generateQI(['nsIInterfaceRequestor']),
    getInterface: (id: Gecko) =>
      id.equals(Ci.nsINetworkInterceptController) ? controller : callbacks.getInterface(id),
  };
}
