import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds } from '../../feature.ts';
import { withAttributes } from './interface.ts';

type Callback = ((event: ProgressEvent) => void) | { handleEvent(event: ProgressEvent): void };

interface Listener {
  type: string;
  callback: Callback;
  once?: boolean;
}

/**
 * An EventTarget for engines that cannot construct one. Events neither capture nor bubble.
 * https://dom.spec.whatwg.org/#interface-eventtarget
 */
export class ScriptEventTarget {
  declare private _listeners?: Listener[];

  addEventListener(type: string, callback: Callback | null, options?: unknown): void {
    const listeners = this._listeners || [];
    if (!callback || listeners.some((one) => one.type === type && one.callback === callback))
      return;
    const _listeners = listeners.concat({ type, callback, once: Object(options).once });
    withAttributes(this, { _listeners });
  }

  removeEventListener(type: string, callback: Callback | null): void {
    const _listeners = this._listeners?.filter(
      (one) => one.type !== type || one.callback !== callback,
    );
    withAttributes(this, { _listeners });
  }

  dispatchEvent(event: ProgressEvent): boolean {
    let stopped = false;
    const stopImmediatePropagation = (): unknown => (stopped = true);
    holds(() =>
      withAttributes(event, {
        stopImmediatePropagation,
        target: this,
        currentTarget: this,
        srcElement: this,
      }),
    );

    for (const listener of this._listeners || []) {
      const { type, callback, once } = listener;
      if (stopped || type !== event.type || this._listeners!.indexOf(listener) < 0) continue;
      if (once) this.removeEventListener(type, callback);
      try {
        if (typeof callback === 'function') callback.call(this, event);
        else callback.handleEvent(event);
      } catch (error) {
        // Report it as uncaught, but let the other listeners run.
        setTimeout(() => {
          throw error;
        });
      }
    }
    return !event.defaultPrevented;
  }
}

/**
 * A native ProgressEvent if the engine can construct one and lets us set its `target`. Otherwise,
 * as in IE 11 and PhantomJS, a plain object that looks like one.
 * https://xhr.spec.whatwg.org/#interface-progressevent
 */
export function createProgressEvent(
  { ProgressEvent, Event }: Pick<Scope, 'ProgressEvent' | 'Event'>,
  type: string,
  progress: Required<Pick<ProgressEventInit, 'lengthComputable' | 'loaded' | 'total'>>,
): ProgressEvent {
  // Node 20 has no ProgressEvent, and workers in PhantomJS have no Event either.
  const Interface = ProgressEvent || Event;
  if (holds(() => withAttributes(new Interface(type), { target: progress }).target)) {
    return withAttributes(new Interface(type, progress), progress);
  }
  const ignore = (): void => {};
  return withAttributes(Object.create((Interface || Object).prototype), {
    ...progress,
    type,
    bubbles: false,
    cancelable: false,
    defaultPrevented: false,
    timeStamp: Date.now(),
    preventDefault: ignore,
    stopPropagation: ignore,
  });
}
