// What the engine can do by itself. It is asked before any polyfill loads, so none can cause a skip.
import type { EngineNeed, Need } from '../../cases/kit/types.ts';
import { PrivatePromise, scope } from './natives.ts';

const newCanvas = (): HTMLCanvasElement => document.createElement('canvas');

/** A probe that throws has failed. */
const PROBES: Record<EngineNeed, () => unknown> = {
  document: () => scope.document,
  'no-document': () => !scope.document,
  'typed-arrays': () => Uint8Array,
  rendering: () => newCanvas().getContext('2d') && document.body.offsetWidth,
  'offscreen-canvas': () => new OffscreenCanvas(1, 1).getContext('2d'),
  'image-bitmap': () => createImageBitmap,
  'media-source': () => MediaSource,
  'media-stream': () => newCanvas().captureStream,
  'data-transfer': () => new DataTransfer().items.add,
  'url-parser': () => new URL('http://a.test/b').pathname === '/b',
  xhr: () => XMLHttpRequest,
  'xhr-response': () => 'response' in new XMLHttpRequest(),
  'form-data': () => FormData,
  'form-entries': () => FormData.prototype.get,
  fetch: () => [fetch, Response],
  'response-streams'() {
    const stream = new ReadableStream();
    return new Response(stream).body === stream;
  },
  'writable-streams': () => 'getWriter' in new WritableStream() && new ReadableStream().pipeTo,
  beacon: () => navigator.sendBeacon,
  'message-channel': () => MessageChannel,
  'structured-clone': () => structuredClone,
  'indexed-db': () => indexedDB.open,
  'start-workers': () => Worker,
};

let lacking: EngineNeed[] = [];
let OwnReader: typeof FileReader | undefined;
let ownRead: FileReader['readAsText'] | undefined;

function holds(need: EngineNeed): boolean {
  try {
    return !!PROBES[need]();
  } catch {
    return false;
  }
}

/** Runs as the harness loads, and again once a profile has changed the engine. */
export function surveyEngine(): void {
  lacking = (Object.keys(PROBES) as EngineNeed[]).filter((need) => !holds(need));
  OwnReader = scope.FileReader;
  ownRead = OwnReader?.prototype.readAsText;
}

export function engineLacks(): Need[] {
  // Typed arrays only carry the cases' data, so those that a bundle brings will do.
  return lacking.filter((need) => need !== 'typed-arrays' || !holds(need));
}

/** Whether the engine's own FileReader reads a file without an error. */
export function engineReads(file: File): Promise<boolean> {
  return new PrivatePromise((resolve) => {
    if (!OwnReader || !ownRead) return resolve(false);
    const reader = new OwnReader();
    reader.onload = () => resolve(true);
    reader.onerror = () => resolve(false);
    ownRead.call(reader, file);
  });
}
