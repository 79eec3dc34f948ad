import { mkdtempSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { DiskFile, Host, Need } from '../../cases/kit/types.ts';
import { clearDownloads, takeDownloads } from '../../engines/downloads.ts';
import type { Session } from '../../engines/types.ts';
import { createWorkspace, type Workspace } from '../../engines/workspace.ts';
import { UPLOAD_MARK } from '../protocol.ts';
import { createRoutes } from '../server/routes.ts';
import type { Server } from '../server/server.ts';

/** Milliseconds without a sign of a download, after which the case learns that none will come. */
const DOWNLOAD_PATIENCE = 5000;

/** The runner's side of `t.host`, for the time of one case. */
export interface CaseHost {
  call(method: unknown, args: unknown): unknown;
  close(): Promise<void>;
}

/** The needs that the host can't meet for a session. */
export function lackedBy({ downloadFolder, upload, click }: Session): Need[] {
  const means = { downloads: downloadFolder, uploads: upload, 'trusted-click': click };
  return (Object.keys(means) as (keyof typeof means)[]).filter((need) => !means[need]);
}

function given<T>(means: T | undefined, need: Need): T {
  if (!means) throw new Error(`Cannot do that in this engine: add '${need}' to the case's needs`);
  return means;
}

function writeInto(folder: string, { name, bytes }: DiskFile): string {
  if (basename(name) !== name) throw new Error(`Cannot write "${name}": it is a path, not a name`);
  writeFileSync(join(folder, name), Buffer.from(bytes));
  return join(folder, name);
}

export function createCaseHost(session: Session, server: Server, origin: string): CaseHost {
  const routes = createRoutes(server, origin);
  const ended = new AbortController();
  let workspace: Workspace | undefined;
  let lastUpload: string | undefined;
  if (session.downloadFolder) clearDownloads(session.downloadFolder);

  const methods: Record<keyof Host, (...args: never[]) => unknown> = {
    route: routes.add,
    requests: routes.requestsTo,
    click: (x: number, y: number) => given(session.click, 'trusted-click')(x, y),
    async downloads(count: number) {
      const options = { patience: DOWNLOAD_PATIENCE, signal: ended.signal };
      const files = await takeDownloads(given(session.downloadFolder, 'downloads'), count, options);
      return files.map(({ name, bytes }) => ({ name, bytes: [...bytes] }));
    },
    upload(mark: string, files: DiskFile[]) {
      const upload = given(session.upload, 'uploads');
      workspace ??= createWorkspace();
      const folder = (lastUpload = mkdtempSync(join(workspace.root, 'upload-')));
      const paths = files.map((file) => writeInto(folder, file));
      return upload(`input[${UPLOAD_MARK}=${JSON.stringify(mark)}]`, paths);
    },
    changeFile(file: DiskFile) {
      if (!lastUpload) throw new Error('Cannot change a file: the case has uploaded none');
      const path = writeInto(lastUpload, file);
      // Some engines compare whole seconds.
      const later = new Date(statSync(path).mtimeMs + 60_000);
      utimesSync(path, later, later);
    },
  };

  return {
    call(method, args) {
      if (!Object.hasOwn(methods, String(method)) || !Array.isArray(args)) {
        throw new Error('Cannot call the host: there is no such method');
      }
      return methods[method as keyof Host](...(args as never[]));
    },
    async close() {
      ended.abort();
      routes.clear();
      await workspace?.close();
    },
  };
}
