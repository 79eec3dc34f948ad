// Every channel that carries a Blob by structured serialization.
// https://html.spec.whatwg.org/multipage/structured-data.html#serializable-objects
import { firstOf } from '../kit/events.ts';
import type { CaseContext, Need } from '../kit/types.ts';
import { endWithCase } from '../kit/workers.ts';
import { addElement, scriptRoute, skipWithout, skipInProfile } from './common.ts';

export interface Channel {
  /** How the ids of its cases end. */
  name: string;
  needs: Need[];
  /** Skips the case where the channel is missing, before anything else can fail. */
  checkSupport?: (t: CaseContext) => void;
  /** Sends a value through, and gives the copy that comes out. */
  clone: <T>(t: CaseContext, value: T) => T | Promise<T>;
}

type Port = MessagePort | Worker | BroadcastChannel;

function echoOf<T>(sender: Port, receiver: Port, value: T): Promise<T> {
  return new Promise((resolve) => {
    receiver.onmessage = (event: MessageEvent) => resolve(event.data);
    sender.postMessage(value);
  });
}

/** Posts to a window, and gives the next object that this window receives. */
function windowEchoOf<T>(t: CaseContext, target: Window, value: T): Promise<T> {
  t.cleanUp(() => (window.onmessage = null));
  return new Promise((resolve) => {
    // Polyfills of timers post strings to the window.
    window.onmessage = ({ data }) => typeof data === 'object' && resolve(data);
    target.postMessage(value, '*');
  });
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export const messageChannel: Channel = {
  name: 'a-message-channel',
  needs: ['message-channel'],
  clone(t, value) {
    const { port1, port2 } = new MessageChannel();
    t.cleanUp(() => port1.close());
    return echoOf(port1, port2, value);
  },
};

export const CHANNELS: Channel[] = [
  {
    name: 'structured-clone',
    needs: ['structured-clone'],
    clone: (_t, value) => structuredClone(value),
  },
  messageChannel,
  { name: 'the-window', needs: ['rendering'], clone: (t, value) => windowEchoOf(t, window, value) },
  {
    name: 'a-frame',
    needs: ['rendering'],
    checkSupport: skipInProfile,
    async clone(t, value) {
      const src = await t.host.route({
        headers: { 'Content-Type': 'text/html' },
        body: '<script>onmessage = function (event) { parent.postMessage(event.data, "*"); };</script>',
        crossOrigin: true,
      });
      const frame = addElement(t, 'iframe', { src });
      await firstOf(frame, 'load');
      return windowEchoOf(t, frame.contentWindow!, value);
    },
  },
  {
    name: 'a-broadcast-channel',
    needs: [],
    checkSupport(t) {
      skipInProfile(t);
      skipWithout(t, 'BroadcastChannel', t.scope.BroadcastChannel);
    },
    clone(t, value) {
      const name = 'blobwright-case-' + Math.random();
      const ends = [new BroadcastChannel(name), new BroadcastChannel(name)];
      t.cleanUp(() => ends.forEach((end) => end.close()));
      return echoOf(ends[0]!, ends[1]!, value);
    },
  },
  {
    name: 'a-worker',
    needs: ['start-workers', 'document'],
    async clone(t, value) {
      const url = await scriptRoute(
        t,
        'onmessage = function (event) { postMessage(event.data); };',
      );
      const worker = new Worker(url);
      endWithCase(t, worker);
      return echoOf(worker, worker, value);
    },
  },
  {
    name: 'the-history',
    needs: ['rendering'],
    checkSupport(t) {
      skipInProfile(t);
      skipWithout(t, 'history.state', 'state' in history);
    },
    clone(t, value) {
      t.cleanUp(() => history.replaceState(null, ''));
      history.replaceState(value, '');
      return history.state;
    },
  },
  {
    name: 'indexed-db',
    needs: ['indexed-db'],
    async clone(t, value) {
      const opening = indexedDB.open('blobwright-case-' + Math.random(), 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore('values');
      const database = await resultOf(opening);
      t.cleanUp(() => {
        database.close();
        indexedDB.deleteDatabase(database.name);
      });
      const store = (mode: IDBTransactionMode): IDBObjectStore =>
        database.transaction('values', mode).objectStore('values');
      await resultOf(store('readwrite').put(value, 'key'));
      return resultOf(store('readonly').get('key'));
    },
  },
];
