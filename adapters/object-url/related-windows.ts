import type { Scope } from '../platform/scope.ts';

/**
 * Nothing leads from a window to one that it opened, or to a frame in a shadow tree. So each window
 * with a registry signs a list that the documents around it share.
 */
type SignedDocument = Document & { __blobwrightWindows?: Scope[] };

/** `scope` and the open windows of its origin that a script there can reach, nearest first. */
export function relatedWindows(scope: Scope): Scope[] {
  const seen = [scope];
  const related: Scope[] = [];
  const visit = (other: unknown): void => {
    if (other && seen.indexOf(other as Scope) < 0) seen.push(other as Scope);
  };
  for (let next = 0; next < seen.length; next++) {
    const view = seen[next]!;
    try {
      // These are all that a window shows to other origins, and one of ours may lie beyond it.
      visit(view.top);
      visit(view.opener);
      for (let index = 0; index < view.length && view.frames[index]; index++) {
        visit(view.frames[index]);
      }
      // A window of another origin has no prototype, so asking for it reads nothing there.
      const isOurs = Object.getPrototypeOf(view) && view.origin === scope.origin;
      if (isOurs && view.document && !view.closed) {
        (view.document as SignedDocument).__blobwrightWindows?.forEach(visit);
        related.push(view);
      }
    } catch {
      // Old engines refuse even that much.
    }
  }
  return related;
}

/** Lets the related windows find `scope`, until its document goes. */
export function announce(scope: Scope): void {
  const list = relatedWindows(scope).reduceRight<Scope[]>(
    (shared, view) => ((view.document as SignedDocument).__blobwrightWindows ||= shared),
    [],
  );
  list.push(scope);
  // Left on the list, a removed frame would keep its Blobs in memory.
  scope.document?.defaultView?.addEventListener('pagehide', ({ persisted }) => {
    const index = list.indexOf(scope);
    if (!persisted && index >= 0) list.splice(index, 1);
  });
}
