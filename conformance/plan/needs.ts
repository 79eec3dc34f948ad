import type { Need } from '../cases/kit/types.ts';

/** Why a case is skipped where a need is not met. The first that applies is given. */
export const NEEDS: Record<Need, string> = {
  blobwright: "Tests Blobwright's own API, which this run has not loaded",
  worker: 'The engine has no dedicated workers',
  document: 'There is no document here',
  'no-document': 'There is a document here',
  'typed-arrays': 'The engine has no typed arrays',
  downloads: 'The runner cannot see the files that this engine downloads',
  uploads: 'The runner cannot put files into an input of this engine',
  drops: 'The runner cannot drop files or pick a folder in this engine',
  'trusted-click': 'The runner cannot click as a person does in this engine',
  rendering: 'The engine does not draw',
  'offscreen-canvas': 'The engine draws on no OffscreenCanvas',
  'image-bitmap': 'The engine has no createImageBitmap',
  'media-source': 'The engine has no MediaSource',
  'media-stream': 'The engine has no MediaStream to play',
  'data-transfer': 'A script cannot fill a DataTransfer in this engine',
  'url-parser': 'The engine has no URL constructor',
  xhr: 'The engine has no XMLHttpRequest',
  'xhr-response': "The engine's XMLHttpRequest gives only text",
  'form-data': 'The engine has no FormData',
  'form-entries': "The engine's FormData does not show its entries",
  fetch: 'The engine has no fetch',
  'response-streams': 'The engine has no Response that takes a stream from script',
  'writable-streams': 'The engine has no WritableStream to pipe to',
  beacon: 'The engine has no sendBeacon',
  'message-channel': 'The engine has no MessageChannel',
  'structured-clone': 'The engine has no structuredClone',
  'indexed-db': 'The engine has no IndexedDB',
  'start-workers': 'The engine cannot start a worker here',
};

export function reasonToSkip(needs: Need[], lacks: Need[]): string | undefined {
  const unmet = (Object.keys(NEEDS) as Need[]).find(
    (need) => needs.includes(need) && lacks.includes(need),
  );
  return unmet && NEEDS[unmet];
}
