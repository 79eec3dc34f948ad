import { sliceBlob } from '../../../adapters/convert/slice-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import {
  DONE,
  EMPTY,
  LOADING,
  READER_EVENTS,
  type ReadMethod,
} from '../../standard/file-reader/names.ts';
import { blobIn } from '../blobs/blob-in.ts';
import { fileError } from '../errors/codes.ts';
import { ProgressSource } from '../progress-source.ts';
import { StreamError } from './stream-error.ts';
import { take } from './take.ts';

type Source = ReadableStream | Blob;

interface Read {
  loaded: number;
  total?: number;
  cancel?(): void;
}

/** A FileReader for streams, whose methods also take the most bytes to read. */
export class StreamReader extends ProgressSource {
  readyState: number = EMPTY;
  result: Blob | ArrayBuffer | string | null = null;
  error: Error | null = null;
  /** The current read. Callbacks that belong to an earlier one are ignored. */
  private _read: Read | undefined;

  constructor(scope: Scope) {
    super(scope, READER_EVENTS);
  }

  readAsBlob(source: Source, size?: number): void {
    this._start(source, size);
  }

  readAsArrayBuffer(source: Source, size?: number): void {
    this._start(source, size, 'readAsArrayBuffer');
  }

  readAsBinaryString(source: Source, size?: number): void {
    this._start(source, size, 'readAsBinaryString');
  }

  readAsDataURL(source: Source, size?: number): void {
    this._start(source, size, 'readAsDataURL');
  }

  readAsText(source: Source, encoding?: string, size?: number): void {
    this._start(source, size, 'readAsText', encoding);
  }

  abort(): void {
    if (!this._read) return;
    this._read.cancel?.();
    this.error = new StreamError('AbortError', 'Cannot read: abort() was called');
    this._end('abort');
  }

  private _start(source: Source, size: unknown, format?: ReadMethod, encoding?: string): void {
    const scope = this._scope;
    if (this._read) throw fileError(scope, 'InvalidStateError', 'Cannot read: the reader is busy');
    if (!isBlob(source, scope) && !source?.getReader) {
      throw new TypeError('Cannot read: the first argument is not a ReadableStream or Blob');
    }
    // IE's default size is -1.
    const limit = size != null && Number(size) >= 0 ? Math.floor(Number(size)) : Infinity;
    const read: Read = { loaded: 0 };
    // Queue each step as a task, so that no event fires before the read method returns.
    const queue = (step: () => void): unknown =>
      scope.setTimeout(() => this._read === read && step());

    let reported = 0;
    const progress = (loaded: number): void => {
      const isQueued = read.loaded > reported;
      read.loaded = loaded;
      if (isQueued || loaded <= reported) return;
      queue(() => this._fire('progress', (reported = read.loaded), read.total));
    };
    const succeed = (result: typeof this.result): unknown =>
      queue(() => {
        this.result = result;
        this._end('load');
      });
    const fail = (cause: unknown): unknown =>
      queue(() => {
        const { name, message = String(cause) } = Object(cause);
        this.error = new StreamError(name, `Cannot read the stream: ${message}`);
        this._end('error');
      });
    const convert = (blob: Blob): void => {
      progress(blob.size);
      if (!format) return void succeed(blob);
      const reader = new scope.FileReader();
      reader.onload = () => succeed(reader.result);
      reader.onerror = () => fail(reader.error);
      reader[format](blob, encoding || undefined);
    };

    queue(() => this._fire('loadstart', 0, read.total));
    if (isBlob(source, scope)) {
      read.total = Math.min(limit, source.size);
      convert(limit < source.size ? sliceBlob(source, 0, limit, source.type) : source);
    } else {
      const done = (chunks: BlobPart[]): void => convert(blobIn(scope, chunks));
      read.cancel = take(source, limit, { progress, done, fail });
    }
    this._read = read;
    this.readyState = LOADING;
    this.result = this.error = null;
  }

  private _end(type: string): void {
    const { loaded, total } = this._read!;
    this._read = undefined;
    this.readyState = DONE;
    this._fire(type, loaded, total);
    // As with FileReader, skip `loadend` if a listener has started another read.
    if (!this._read) this._fire('loadend', loaded, total);
  }
}
