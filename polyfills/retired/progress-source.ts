import type { Scope } from '../../adapters/platform/scope.ts';
import { createProgressEvent, ScriptEventTarget } from '../standard/webidl/events.ts';

/**
 * Base class that fires the progress events of FileWriter, FileSaver and MSStreamReader. An `on…`
 * handler runs before the listeners.
 */
export class ProgressSource extends ScriptEventTarget {
  protected readonly _scope: Scope;

  constructor(scope: Scope, types: string[]) {
    super();
    this._scope = scope;
    const handlers = this as Record<string, unknown>;
    for (const type of types) {
      handlers['on' + type] = null;
      this.addEventListener(type, (event) => {
        const handler = handlers['on' + type];
        if (typeof handler === 'function') handler.call(this, event);
      });
    }
  }

  protected _fire(type: string, loaded = 0, total?: number): void {
    const progress = { lengthComputable: total !== undefined, loaded, total: total || 0 };
    this.dispatchEvent(createProgressEvent(this._scope, type, progress));
  }
}
