import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds } from '../../holds.ts';
import { withAttributes } from '../webidl/interface.ts';

/** An EventTarget for engines that cannot construct one. It has no tree, and so no phases. */
function createListenerList(prototype: object): EventTarget {
  type Listener = { type: string; callback: EventListenerOrEventListenerObject; once?: boolean };
  let listeners: Listener[] = [];

  const target: EventTarget = Object.create(prototype);
  const methods: EventTarget = {
    addEventListener(type, callback, options) {
      const known = listeners.some((one) => one.type === type && one.callback === callback);
      if (callback && !known) listeners.push({ type, callback, once: Object(options).once });
    },
    removeEventListener(type, callback) {
      listeners = listeners.filter((one) => one.type !== type || one.callback !== callback);
    },
    dispatchEvent(event) {
      withAttributes(event, { target, currentTarget: target });
      for (const listener of listeners.slice()) {
        const { type, callback, once } = listener;
        if (type !== event.type || listeners.indexOf(listener) < 0) continue;
        if (once) target.removeEventListener(type, callback);
        try {
          if (typeof callback === 'function') callback.call(target, event);
          else callback.handleEvent(event);
        } catch (error) {
          // Report it as uncaught, but let the other listeners run.
          setTimeout(() => {
            throw error;
          });
        }
      }
      return true;
    },
  };
  return withAttributes(target, methods);
}

/** What a FileReader is built on: the engine's events if it lends them, else stand-ins. */
export function eventsOf(scope: Scope): {
  createTarget(prototype: object): EventTarget;
  fire(target: EventTarget, type: string, loaded: number, total: number): void;
} {
  const { EventTarget, Event, ProgressEvent } = scope;
  const real = holds(() => new EventTarget());
  return {
    createTarget: real ? () => new EventTarget() : createListenerList,
    fire(target, type, loaded, total) {
      // Node has no ProgressEvent, and old engines let no script set an event's target.
      const event = real ? new (ProgressEvent || Event)(type) : ({ type } as Event);
      target.dispatchEvent(withAttributes(event, { lengthComputable: total > 0, loaded, total }));
    },
  };
}
