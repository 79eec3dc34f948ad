import { isUtf8 } from 'node:buffer';
import {
  createReadStream,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Content, FileToWrite, Need } from '../../cases/kit/types.ts';
import type { Session } from '../../engines/types.ts';
import { createWorkspace, type Workspace } from '../../engines/workspace.ts';
import { UPLOAD_MARK, type HostMethod } from '../protocol.ts';
import { bytesOf, digestOf } from '../server/content.ts';
import { createRoutes } from '../server/routes.ts';
import type { Server } from '../server/server.ts';
import { openInbox } from './inbox.ts';

/** Milliseconds without a sign of a download, after which the case learns that none will come. */
const DOWNLOAD_PATIENCE = 5000;
/** The same once a profile has dropped a download. Another route may yet bring the file. */
const PATIENCE_AFTER_A_DROP = 700;

/** Chromium drops the downloads beyond ten a second, so each takes at least this long of a case. */
const DOWNLOAD_SLOT = 115;

/** The largest download that goes to the page as JSON, where a byte takes up to four characters. */
const MAX_UNHASHED = 64 * 2 ** 20;

/** JSON turns options that were left out into null. */
type ContentOptions = { hash?: boolean; text?: boolean; timeout?: number } | null;

/** The runner's side of `t.host`, for the time of one case. */
export interface CaseHost {
  call(method: unknown, args: unknown): unknown;
  /** Why a case that has taken downloads must fail, if more have come since. */
  complaint(): Promise<string | undefined>;
  close(): Promise<void>;
}

/** The needs that the host can't meet for a session. */
export function lackedBy({ downloadFolder, upload, drop, click }: Session): Need[] {
  const means = { downloads: downloadFolder, uploads: upload, drops: drop, 'trusted-click': click };
  return (Object.keys(means) as (keyof typeof means)[]).filter((need) => !means[need]);
}

function given<T>(means: T | undefined, need: Need): T {
  if (!means) throw new Error(`Cannot do that in this engine: add '${need}' to the case's needs`);
  return means;
}

function writeInto(folder: string, { name, bytes, lastModified }: FileToWrite): string {
  const path = join(folder, name);
  if (!path.startsWith(folder + sep))
    throw new Error(`Cannot write "${name}": it leaves its folder`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytesOf(bytes));
  if (lastModified !== undefined) utimesSync(path, new Date(), new Date(lastModified));
  return path;
}

function bytesAt(path: string): Buffer {
  if (statSync(path).size <= MAX_UNHASHED) return readFileSync(path);
  const remedy = 'call host.downloads(count, { hash: true })';
  throw new Error(`Cannot give the bytes of ${basename(path)}: it is over 64 MiB; ${remedy}`);
}

function textAt(path: string): string {
  const bytes = bytesAt(path);
  if (isUtf8(bytes)) return bytes.toString();
  const start = bytes.toString('hex', 0, 8).replace(/..\B/g, '$& ');
  throw new Error(`Cannot give the text of ${basename(path)}: it is not UTF-8; it starts ${start}`);
}

async function contentAt(path: string, options: ContentOptions): Promise<object> {
  if (options?.hash) return digestOf(createReadStream(path));
  return options?.text ? { text: textAt(path) } : { bytes: [...bytesAt(path)] };
}

const namesOf = (paths: string[]): string => paths.map((path) => basename(path)).join(', ');

export function createCaseHost(session: Session, server: Server, origin: string): CaseHost {
  const routes = createRoutes(server, origin);
  const { downloadFolder, reservesNoNames } = session;
  const inbox = downloadFolder ? openInbox(downloadFolder, reservesNoNames) : undefined;
  let hasTaken = false;
  let workspace: Workspace | undefined;
  let lastUpload: string | undefined;
  let slotsStart = performance.now();

  /** Writes files into a new folder, and gives the paths of what lies directly in it. */
  function writeAll(files: FileToWrite[]): string[] {
    workspace ??= createWorkspace();
    const folder = (lastUpload = mkdtempSync(join(workspace.root, 'upload-')));
    for (const file of files) writeInto(folder, file);
    return [...new Set(files.map(({ name }) => join(folder, name.split('/')[0]!)))];
  }

  const methods: Record<HostMethod, (...args: never[]) => unknown> = {
    route: routes.add,
    hash: (content: Content) => digestOf([bytesOf(content)]),
    requests: (url: string, options: ContentOptions) =>
      Promise.all(
        routes.requestsTo(url).map(async ({ body, ...request }) => ({
          ...request,
          body: options?.hash ? await digestOf([body]) : [...body],
        })),
      ),
    click: (x: number, y: number) => given(session.click, 'trusted-click')(x, y),
    async downloads(count: number, options: ContentOptions, oneWasDropped: boolean) {
      const patience =
        options?.timeout ?? (oneWasDropped ? PATIENCE_AFTER_A_DROP : DOWNLOAD_PATIENCE);
      const paths = await given(inbox, 'downloads').take(count, patience);
      hasTaken = true;
      if (count > 0 && paths.length > count)
        throw new Error(`${paths.length} downloads arrived, not ${count}: ${namesOf(paths)}`);
      const files = await Promise.all(
        paths.map(async (path) => ({ name: basename(path), ...(await contentAt(path, options)) })),
      );
      const left = slotsStart + files.length * DOWNLOAD_SLOT - performance.now();
      if (session.limitsDownloads && left > 0) await delay(left);
      slotsStart = performance.now();
      return files;
    },
    upload(mark: string, files: FileToWrite[], picksFolder?: boolean) {
      const upload = given(session.upload, 'uploads');
      const nested = !picksFolder && files.find(({ name }) => basename(name) !== name);
      if (nested) throw new Error(`Cannot write "${nested.name}": it is a path, not a name`);
      return upload(`input[${UPLOAD_MARK}=${JSON.stringify(mark)}]`, writeAll(files));
    },
    drop: ([x, y]: [number, number], files: FileToWrite[]) =>
      given(session.drop, 'drops')(x, y, writeAll(files)),
    changeFile(file: FileToWrite) {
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
      return methods[method as HostMethod](...(args as never[]));
    },
    async complaint() {
      if (!hasTaken) return undefined;
      return inbox!.take(0, DOWNLOAD_PATIENCE).then(
        (paths) => (paths.length ? `An unwanted download arrived: ${namesOf(paths)}` : undefined),
        () => 'An unwanted download began, and has stalled',
      );
    },
    async close() {
      inbox?.close();
      routes.clear();
      await workspace?.close();
    },
  };
}
