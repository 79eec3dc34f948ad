import { ChromeUtils, Ci, Cr, observe, type Commands, type Gecko } from '../gecko.ts';
import { emit, isInTab } from '../link.ts';
import { announce, navigationOf } from './frames.ts';
import { override, respond, type Header } from './interception.ts';

const { ChannelWrapper } = globalThis as Gecko;

/** The types of request whose name differs in the Fetch standard. */
const DESTINATIONS: Record<string, string> = {
  main_frame: 'document',
  sub_frame: 'iframe',
  stylesheet: 'style',
  xmlhttprequest: '',
};

/** What each event of a request says. */
interface Exchange {
  context: string;
  navigation?: string;
  redirectCount: number;
  request: object;
  response?: { status: number; statusText: string; headers: Header[] };
}

function headersOf(channel: Gecko, kind: 'Request' | 'Response'): Header[] {
  const headers: Header[] = [];
  channel[`visit${kind}Headers`]((name: string, value: string) => {
    headers.push({ name, value: { type: 'string', value } });
  });
  return headers;
}

function requestOf(channel: Gecko): object {
  const { id, type } = ChannelWrapper.get(channel);
  const isFetch = channel.loadInfo.externalContentPolicyType === Ci.nsIContentPolicy.TYPE_FETCH;
  return {
    request: String(id),
    url: channel.URI.specIgnoringRef,
    method: channel.requestMethod,
    headers: headersOf(channel, 'Request'),
    destination: DESTINATIONS[type] ?? type,
    initiatorType: isFetch ? 'fetch' : 'xmlhttprequest',
    timings: { requestTime: Date.now() },
  };
}

export function watchNetwork(): Commands {
  /** By the channel's id, which stays the same through redirects. */
  const exchanges = new Map<string, Exchange>();
  const suspended = new Map<string, Gecko>();
  const intercepts = new Map<string, string[] | undefined>();
  let lastIntercept = 0;
  const idOfChannel = (channel: Gecko): string => String(ChannelWrapper.get(channel).id);
  const onChannel = (topic: string, observer: (channel: Gecko, id: string) => void): void =>
    observe(topic, (channel) =>
      observer(channel.QueryInterface(Ci.nsIHttpChannel), idOfChannel(channel)),
    );

  function receive(id: string, response: Exchange['response']): void {
    const exchange = exchanges.get(id);
    if (exchange) emit('network.responseStarted', Object.assign(exchange, { response }));
  }
  function finish(id: string, status: number): void {
    const exchange = exchanges.get(id);
    exchanges.delete(id);
    if (!exchange) return;
    if (exchange.response && status === Cr.NS_OK) emit('network.responseCompleted', exchange);
    else
      emit('network.fetchError', { ...exchange, errorText: ChromeUtils.getXPCOMErrorName(status) });
  }
  function resume(id: string, change: (channel: Gecko) => void): void {
    const channel = suspended.get(id);
    suspended.delete(id);
    try {
      change(channel);
    } catch (error) {
      // Playwright would ignore a failed command, so the request fails, and the page has the error.
      const source = { context: exchanges.get(id)?.context };
      emit('log.entryAdded', { type: 'javascript', level: 'error', text: String(error), source });
      channel.cancel(Cr.NS_ERROR_FAILURE);
    }
    channel.resume();
  }

  onChannel('http-on-modify-request', (channel, id) => {
    const { targetBrowsingContext, workerAssociatedBrowsingContext } = channel.loadInfo;
    const context = targetBrowsingContext ?? workerAssociatedBrowsingContext;
    const before = exchanges.get(id);
    // A request that comes again without a response has been redirected only within Firefox.
    if (!isInTab(context) || (before && !before.response)) return;
    finish(id, Cr.NS_OK);
    const exchange = {
      context: announce(context).context,
      navigation: channel.isDocument ? navigationOf(context) : undefined,
      redirectCount: before ? before.redirectCount + 1 : 0,
      request: requestOf(channel),
    };
    exchanges.set(id, exchange);
    const tab = announce(context.top).context;
    const isHeld = [...intercepts.values()].some((tabs) => tabs?.includes(tab) ?? true);
    if (isHeld) suspended.set(id, channel).get(id).suspend();
    emit('network.beforeRequestSent', { ...exchange, intercepts: isHeld ? [] : undefined });
  });
  for (const kind of ['response', 'cached-response'])
    onChannel(`http-on-examine-${kind}`, (channel, id) => {
      const { responseStatus: status, responseStatusText: statusText } = channel;
      receive(id, { status, statusText, headers: headersOf(channel, 'Response') });
    });
  onChannel('http-on-stop-request', ({ status }, id) => {
    if (status !== Cr.NS_BINDING_REDIRECTED) finish(id, status);
  });

  return {
    'network.addIntercept'({ phases, contexts }) {
      const intercept = String(++lastIntercept);
      if (phases.includes('beforeRequestSent')) intercepts.set(intercept, contexts);
      return { intercept };
    },
    'network.removeIntercept': ({ intercept }) => void intercepts.delete(intercept),
    // A request is held before it gets to the cache.
    'network.setCacheBehavior'() {},
    'network.continueRequest': (params) =>
      resume(params.request, (channel) => override(channel, params)),
    'network.failRequest'({ request }) {
      finish(request, Cr.NS_ERROR_ABORT);
      resume(request, (channel) => channel.cancel(Cr.NS_ERROR_ABORT));
    },
    'network.provideResponse'(params) {
      const { request, statusCode: status, reasonPhrase: statusText, headers } = params;
      receive(request, { status, statusText, headers });
      finish(request, Cr.NS_OK);
      resume(request, (channel) => respond(channel, params));
    },
  };
}
