import type { Session } from '../types.ts';
import type { Call } from './calls.ts';

/** Drops paths as the desktop does, over the DevTools protocol. Chromium 78 and older cannot. */
export function dropOver(call: Call): Session['drop'] {
  return async (x, y, files) => {
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await call('Input.dispatchDragEvent', { type, x, y, data });
  };
}
