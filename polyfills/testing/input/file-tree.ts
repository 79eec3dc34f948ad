import { globalScope, type Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { withAttributes } from '../../standard/webidl/interface.ts';

/**
 * One File or several. A File is inside a folder if its `relativePath`, its `webkitRelativePath` or
 * its name is a path, such as `photos/a.jpg`.
 */
export type TestFiles = File | Iterable<File> | ArrayLike<File>;

/** A file, or a folder and its contents. */
export interface TreeNode {
  name: string;
  /** From the top of the tree, with no leading slash. */
  path: string;
  /** For a folder, the empty File that stands for it in a FileList. */
  file: File;
  children?: TreeNode[];
  /** The app has removed it through a handle. */
  isRemoved?: boolean;
}

function segmentsOf(file: File & { relativePath?: string }): string[] {
  const path = file.relativePath || file.webkitRelativePath || file.name;
  // react-dropzone writes paths as "./a.txt" and "/photos/a.jpg".
  return path.split('/').filter((segment) => segment && segment !== '.');
}

export function copyNamed(scope: Scope, file: File, name: string): File {
  // The File class of a `new JSDOM()` window would turn a global File into text.
  const isOwn: boolean = file instanceof scope.File;
  return new (isOwn ? scope : globalScope).File([file], name, file);
}

/** Sorts files into folders by their paths. `action` starts the message of an error. */
export function toTree(scope: Scope, given: TestFiles, action: string): TreeNode[] {
  const refuse = (why: string): TypeError => new TypeError(`Cannot ${action}: ${why}`);
  const files = isBlob(given, scope) ? [given as File] : Array.from((given as File[]) ?? []);
  if (files.length === 0) throw refuse('give a File, or a list of at least one');

  const top: TreeNode[] = [];
  const nodes = new Map<string, TreeNode>();
  for (const file of files) {
    const segments = isBlob(file, scope) && typeof file.name === 'string' ? segmentsOf(file) : [];
    if (segments.length === 0) throw refuse('each item must be a File with a name');

    let siblings = top;
    segments.forEach((name, index) => {
      const path = segments.slice(0, index + 1).join('/');
      const isFolder = index < segments.length - 1;
      let node = nodes.get(path);
      // Loose files may share a name, as they do in a list of search results.
      const isTaken = isFolder ? node && !node.children : node && (index > 0 || node.children);
      if (isTaken) throw refuse(`two items have the path "${path}"`);
      if (!node || !isFolder) {
        node = isFolder
          ? { name, path, file: new scope.File([], name), children: [] }
          : { name, path, file: file.name === name ? file : copyNamed(scope, file, name) };
        nodes.set(path, node);
        siblings.push(node);
      }
      siblings = node.children ?? siblings;
    });
  }
  return top;
}

/** All the files in a tree, in order. */
export function leavesOf(nodes: TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => (node.children ? leavesOf(node.children) : node));
}

/** The files as an input with `webkitdirectory` lists them. */
export function filesWithPaths(nodes: TreeNode[]): File[] {
  return leavesOf(nodes).map(({ file, path }) =>
    withAttributes(file, { webkitRelativePath: path }),
  );
}
