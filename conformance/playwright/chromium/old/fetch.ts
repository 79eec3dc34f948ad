import type { CommandHandler, Fields, Wire } from '../wire.ts';

type Header = { name: string; value: string };

/** Chromium 70 has no Fetch domain, on which `route` rests, but an older way to intercept requests. */
export function translateFetch(wire: Wire): void {
  // It gives an intercepted request no id of the network's, and its two events come in any order.
  const unpaired = new Map<string, Fields[]>();
  const intercepting = new Set<string | undefined>();

  function pair(event: Fields, session: string | undefined): void {
    const key = [session, event.request.method, event.request.url].join(' ');
    const waiting = unpaired.get(key) ?? unpaired.set(key, []).get(key)!;
    if (!waiting[0] || 'interceptionId' in waiting[0] === 'interceptionId' in event)
      return void waiting.push(event);
    const { interceptionId, requestId, request, frameId } = { ...waiting.shift(), ...event };
    const paused = { requestId: interceptionId, networkId: requestId, request, frameId };
    wire.emit('Fetch.requestPaused', paused, session);
  }

  wire.onEvent('Network.requestWillBeSent', (event, session) => {
    if (intercepting.has(session)) pair(event, session);
  });
  wire.onEvent('Network.requestIntercepted', (event, session) => {
    const { interceptionId: requestId, authChallenge, request, redirectUrl } = event;
    if (authChallenge) wire.emit('Fetch.authRequired', { requestId, request }, session);
    else if (redirectUrl) wire.emit('Fetch.requestPaused', { requestId, request }, session);
    else pair(event, session);
  });

  const intercept =
    (patterns: Fields[]): CommandHandler =>
    (_params, _next, session) => {
      intercepting[patterns.length ? 'add' : 'delete'](session);
      return wire.call('Network.setRequestInterception', { patterns }, session);
    };
  wire.onCommand('Fetch.enable', intercept([{ urlPattern: '*' }]));
  wire.onCommand('Fetch.disable', intercept([]));

  function continueWith(method: string, translate: (params: Fields) => Fields): void {
    wire.onCommand(method, ({ requestId: interceptionId, ...params }, _next, session) =>
      wire.call(
        'Network.continueInterceptedRequest',
        { interceptionId, ...translate(params) },
        session,
      ),
    );
  }
  continueWith('Fetch.failRequest', (params) => params);
  continueWith('Fetch.continueWithAuth', (params) => params);
  continueWith('Fetch.continueRequest', ({ headers, postData, ...rest }) => ({
    ...rest,
    headers: headers && Object.fromEntries(headers.map(({ name, value }: Header) => [name, value])),
    postData: postData && Buffer.from(postData, 'base64').toString(),
  }));
  continueWith(
    'Fetch.fulfillRequest',
    ({ responseCode, responsePhrase, responseHeaders, body }) => {
      const headers = responseHeaders.map(({ name, value }: Header) => `${name}: ${value}\r\n`);
      const head = `HTTP/1.1 ${responseCode} ${responsePhrase}\r\n${headers.join('')}\r\n`;
      return {
        rawResponse: Buffer.concat([Buffer.from(head), Buffer.from(body, 'base64')]).toString(
          'base64',
        ),
      };
    },
  );
}
