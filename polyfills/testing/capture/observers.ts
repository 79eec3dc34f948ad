import type { Scope } from '../../../adapters/platform/scope.ts';
import type { MakeHost } from '../../../adapters/save/host/host.ts';

/** One capture's view of what the page does. */
export interface Observer {
  /** A download has started. If its content must be read first it is a promise, which may reject. */
  onDownload(file: File | Promise<File>): void;
  /** Something looked like a download but was none. The text says what, and why. */
  onMiss(what: string): void;
}

/** The captures that run on one document. All copies of Blobwright share it, so only add members. */
export interface Interception {
  observers: Observer[];
  undos: (() => void)[];
  /** The adapters save through this. */
  host: MakeHost;
}

export type CapturedDocument = Document & { __blobwrightCapturing?: Interception };

/** An observer that passes everything on to the captures that are running in a scope, if any. */
export function reportToCaptures(scope: Scope): Observer {
  const running = (): Observer[] =>
    (scope.document as CapturedDocument).__blobwrightCapturing?.observers ?? [];
  return {
    onDownload: (file) => running().forEach((observer) => observer.onDownload(file)),
    onMiss: (what) => running().forEach((observer) => observer.onMiss(what)),
  };
}
