// Stand-ins for the handles of https://fs.spec.whatwg.org/, on a tree in memory.
import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { typeFromName } from '../../../adapters/save/names/media-types.ts';
import { withAttributes } from '../../standard/webidl/interface.ts';
import { reportToCaptures } from '../capture/observers.ts';
import { createWritable } from '../capture/writable.ts';
import { copyNamed, type TreeNode } from './file-tree.ts';

const nodeOf = (handle: unknown): TreeNode | undefined => Object(handle).__blobwrightNode;

/** Makes a Blob unreadable once `isStale`, as a File is when its file on disk has changed. */
function untilStale<Kind extends Blob>(scope: Scope, blob: Kind, isStale: () => boolean): Kind {
  const error = (): Error =>
    platformError(
      'NotReadableError',
      'Cannot read: the file has changed; call getFile again',
      scope,
    );
  const guard = (name: keyof Blob, fail: () => unknown) => (): unknown =>
    isStale() ? fail() : Object(original)[name].call(blob);
  const { arrayBuffer, bytes, text, stream, slice } = blob;
  const original = { arrayBuffer, bytes, text, stream };
  const reject = (): Promise<never> => Promise.reject(error());
  return withAttributes(blob, {
    arrayBuffer: guard('arrayBuffer', reject),
    bytes: bytes! && guard('bytes', reject),
    text: guard('text', reject),
    stream: guard('stream', () => new ReadableStream({ start: reject })),
    slice: (...range: []) => untilStale(scope, slice.apply(blob, range), isStale),
  });
}

function requireExisting(scope: Scope, { isRemoved, name }: TreeNode): void {
  if (isRemoved)
    throw platformError('NotFoundError', `Cannot open "${name}": it was removed`, scope);
}

function fileMembers(scope: Scope, node: TreeNode): object {
  return {
    async getFile() {
      requireExisting(scope, node);
      const { file, name } = node;
      // A copy, since the test may use its own File again. It may also have faked the size.
      const copy = withAttributes(copyNamed(scope, file, name), { size: file.size });
      return untilStale(scope, copy, () => node.file !== file);
    },
    /** Closing the writable replaces the file, and counts as a download for each capture that runs. */
    async createWritable({ keepExistingData }: FileSystemCreateWritableOptions = {}) {
      requireExisting(scope, node);
      return createWritable(scope, keepExistingData ? node.file : '', (bytes) => {
        node.file = new scope.File([bytes], node.name, { type: node.file.type });
        reportToCaptures(scope).onDownload(node.file);
      });
    },
  };
}

/** The names that lead from a folder down to a node, if it is in there. */
function pathTo(from: TreeNode, wanted: TreeNode | undefined): string[] | null {
  if (from === wanted) return [];
  for (const child of from.children ?? []) {
    const rest = pathTo(child, wanted);
    if (rest) return [child.name, ...rest];
  }
  return null;
}

function markRemoved(node: TreeNode): void {
  node.isRemoved = true;
  node.children?.forEach(markRemoved);
}

function folderMembers(scope: Scope, folder: TreeNode, children: TreeNode[]): object {
  const refuse = (error: string, name: string, why: string): Error =>
    platformError(error, `Cannot use "${name}" in "${folder.name}": ${why}`, scope);

  function find(name: string, create?: FileSystemHandleKind): TreeNode {
    if (/^\.{0,2}$|[/\\]/.test(name)) throw new TypeError(`Cannot use "${name}": it is not a name`);
    requireExisting(scope, folder);
    const found = children.find((child) => child.name === name);
    if (found) return found;
    if (!create) throw refuse('NotFoundError', name, 'there is no such entry');
    const file = new scope.File([], name, { type: typeFromName(name) });
    const node = { name, path: `${folder.path}/${name}`, file };
    children.push(create === 'file' ? node : { ...node, children: [] });
    return find(name);
  }

  const getter =
    (kind: FileSystemHandleKind) => async (name: string, options?: { create?: boolean }) => {
      const handle = createHandle(scope, find(String(name), options?.create ? kind : undefined));
      if (handle.kind === kind) return handle;
      throw refuse('TypeMismatchError', name, `it is not a ${kind}`);
    };

  async function* each<T>(pick: (handle: FileSystemHandle) => T): AsyncGenerator<T> {
    for (const child of children.slice()) yield pick(createHandle(scope, child));
  }
  const entries = (): AsyncGenerator<unknown> => each((handle) => [handle.name, handle]);

  return {
    keys: () => each((handle) => handle.name),
    values: () => each((handle) => handle),
    entries,
    [Symbol.asyncIterator]: entries,
    getFileHandle: getter('file'),
    getDirectoryHandle: getter('directory'),
    resolve: async (handle: unknown) => pathTo(folder, nodeOf(handle)),
    async removeEntry(name: string, options?: FileSystemRemoveOptions) {
      const node = find(String(name));
      if (node.children?.length && !options?.recursive) {
        throw refuse(
          'InvalidModificationError',
          name,
          'it is not empty, and `recursive` is not set',
        );
      }
      children.splice(children.indexOf(node), 1);
      markRemoved(node);
    },
  };
}

/** The handle of a file or a folder, with every permission granted. */
export function createHandle(scope: Scope, node: TreeNode): FileSystemHandle {
  const granted = async (): Promise<PermissionState> => 'granted';
  const members = node.children
    ? folderMembers(scope, node, node.children)
    : fileMembers(scope, node);
  const handle = Object.assign(members, {
    kind: node.children ? ('directory' as const) : ('file' as const),
    name: node.name,
    isSameEntry: async (other: unknown) => nodeOf(other) === node,
    queryPermission: granted,
    requestPermission: granted,
  });
  return withAttributes(handle, { __blobwrightNode: node });
}

/** Another handle of the same entry, if the value is one of our handles. */
export function cloneOfHandle(scope: Scope, value: unknown): FileSystemHandle | undefined {
  const node = nodeOf(value);
  return node && createHandle(scope, node);
}
