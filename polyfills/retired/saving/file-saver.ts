import type { Scope } from '../../../adapters/platform/scope.ts';
import { defineConstants } from '../constants.ts';
import { fileError } from '../errors/codes.ts';
import { ProgressSource } from '../progress-source.ts';

const INIT = 0;
export const WRITING = 1;
const DONE = 2;

/** The states and events of a write: what `saveAs` returns, and what FileWriter extends. */
export class FileSaver extends ProgressSource {
  readyState: number = INIT;
  error: Error | null = null;
  /** Cancels the write. Returns false if it is too late for that. */
  protected _cancel: (() => boolean) | undefined;
  private _total = 0;

  constructor(scope: Scope) {
    super(scope, ['writestart', 'progress', 'write', 'abort', 'error', 'writeend']);
  }

  /** Does nothing if it is too late to cancel; the write then ends normally. */
  abort(): void {
    if (!this._cancel?.()) return;
    this.error = fileError(this._scope, 'AbortError', 'Cannot write: abort() was called');
    this._end('abort', 0);
  }

  protected _begin(total: number, cancel: () => boolean): void {
    this.readyState = WRITING;
    this.error = null;
    this._total = total;
    this._cancel = cancel;
    this._fire('writestart', 0, total);
  }

  protected _succeed(written?: number): void {
    this._cancel = undefined;
    if (written !== undefined) this._fire('progress', written, written);
    this._end('write', this._total);
  }

  protected _fail(error: Error): void {
    this.error = error;
    this._end('error', 0);
  }

  private _end(type: string, loaded: number): void {
    const total = this._total;
    this._cancel = undefined;
    this.readyState = DONE;
    this._fire(type, loaded, total);
    this._fire('writeend', loaded, total);
  }
}

defineConstants(FileSaver, { INIT, WRITING, DONE });
