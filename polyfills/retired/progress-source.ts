import type { Scope } from '../../adapters/platform/scope.ts';

type Listener = ((event: ProgressEvent) => void) | { handleEvent(event: ProgressEvent): void };

/** The events of FileWriter, FileSaver and MSStreamReader, with no need of an EventTarget constructor. */
export class ProgressSource {
  protected readonly _scope: Scope;
  private readonly _listeners: Record<string, Listener[] | undefined> = Object.create(null);

  constructor(scope: Scope, types: string[]) {
    this._scope = scope;
    for (const type of types) (this as Record<string, unknown>)['on' + type] = null;
  }

  addEventListener(type: string, listener: Listener | null): void {
    const listeners = this._listeners[type] || [];
    if (listener && listeners.indexOf(listener) < 0) {
      this._listeners[type] = listeners.concat(listener);
    }
  }

  removeEventListener(type: string, listener: Listener | null): void {
    this._listeners[type] = this._listeners[type]?.filter((other) => other !== listener);
  }

  dispatchEvent(event: ProgressEvent): boolean {
    const handler = (this as Record<string, unknown>)['on' + event.type];
    const handlers = typeof handler === 'function' ? [handler as Listener] : [];
    for (const listener of handlers.concat(this._listeners[event.type] || [])) {
      try {
        if (typeof listener === 'function') listener.call(this, event);
        else listener.handleEvent(event);
      } catch (error) {
        // As with any event: the page hears of the error, and the other listeners still run.
        this._scope.setTimeout(() => {
          throw error;
        });
      }
    }
    return !event.defaultPrevented;
  }

  protected _fire(type: string, loaded = 0, total?: number): void {
    const progress = { lengthComputable: total !== undefined, loaded, total: total || 0 };
    let event: object;
    try {
      const target = { value: this };
      event = new this._scope.ProgressEvent(type, progress);
      Object.defineProperties(event, { target, currentTarget: target, srcElement: target });
    } catch {
      event = { ...progress, type, target: this, currentTarget: this, srcElement: this };
    }
    this.dispatchEvent(event as ProgressEvent);
  }
}
