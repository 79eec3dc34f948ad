import type { ChromiumProcess } from '../../engines/drivers/chromium-process.ts';
import type { Workspace } from '../../engines/workspace.ts';
import type { Wire } from './wire.ts';
import type { Worlds } from './worlds.ts';

/** What a translation has to work with. */
export interface Connection<Started = ChromiumProcess> {
  wire: Wire;
  worlds: Worlds;
  workspace: Workspace;
  started: Started;
}
