import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { createFileHandle } from '../capture/file-handle.ts';
import type { TreeNode } from './file-tree.ts';

/** The handle of a file, or the read-only handle of a folder. */
export function createHandle(scope: Scope, { name, file, children }: TreeNode): FileSystemHandle {
  if (!children) return createFileHandle(scope, file);
  const handles = children.map((child) => createHandle(scope, child));

  async function* each<T>(pick: (handle: FileSystemHandle) => T): AsyncGenerator<T> {
    for (const handle of handles) yield pick(handle);
  }

  async function find(
    kind: FileSystemHandleKind,
    wanted: string,
    options?: { create?: boolean },
  ): Promise<FileSystemHandle> {
    const refuse = (error: string, why: string): Error =>
      platformError(error, `Cannot open "${wanted}": ${why}`, scope);
    const handle = handles.find((one) => one.name === wanted);
    if (handle?.kind === kind) return handle;
    if (handle) throw refuse('TypeMismatchError', `it is not a ${kind}`);
    if (options?.create) throw refuse('NotAllowedError', "a test's folder takes no new entries");
    throw refuse('NotFoundError', `"${name}" has no such entry`);
  }

  const entries = (): AsyncGenerator<unknown> => each((handle) => [handle.name, handle]);
  const permission = async (options?: { mode?: string }): Promise<PermissionState> =>
    options?.mode === 'readwrite' ? 'denied' : 'granted';
  const folder = {
    kind: 'directory' as const,
    name,
    keys: () => each((handle) => handle.name),
    values: () => each((handle) => handle),
    entries,
    [Symbol.asyncIterator]: entries,
    getFileHandle: find.bind(null, 'file'),
    getDirectoryHandle: find.bind(null, 'directory'),
    isSameEntry: async (other: unknown): Promise<boolean> => other === folder,
    queryPermission: permission,
    requestPermission: permission,
  };
  return folder;
}
