import type { Scope } from '../platform/scope.ts';

/**
 * The DOM has no way to list the popups that a window opened, or the frames in shadow trees. So
 * each window with a registry adds itself to a list that all related documents share.
 */
type DocumentWithWindows = Document & { __blobwrightWindows?: Scope[] };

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
      // These properties are readable across origins. A same-origin frame may be nested in a
      // cross-origin one, so keep walking.
      visit(view.top);
      visit(view.opener);
      for (let index = 0; index < view.length && view.frames[index]; index++) {
        visit(view.frames[index]);
      }
      // A cross-origin window has a null prototype. Testing that first avoids a SecurityError.
      // https://html.spec.whatwg.org/multipage/nav-history-apis.html#windowproxy-getprototypeof
      const isOurs = Object.getPrototypeOf(view) && view.origin === scope.origin;
      // jsdom has no `closed`. A discarded frame loses its `document` in jsdom 29, and its `top` in 31.
      // https://html.spec.whatwg.org/multipage/nav-history-apis.html#dom-top
      if (isOurs && view.document && view.top && !view.closed) {
        (view.document as DocumentWithWindows).__blobwrightWindows?.forEach(visit);
        related.push(view);
      }
    } catch {
      // Old engines throw on any access to a cross-origin window. Skip it.
    }
  }
  return related;
}

/** Adds `scope` to the shared list of windows, until its document is unloaded. */
export function announce(scope: Scope): void {
  const list = relatedWindows(scope).reduceRight<Scope[]>(
    (shared, view) => ((view.document as DocumentWithWindows).__blobwrightWindows ||= shared),
    [],
  );
  list.push(scope);
  // Otherwise the list would keep a removed frame, and its Blobs, in memory.
  scope.document?.defaultView?.addEventListener('pagehide', ({ persisted }) => {
    const index = list.indexOf(scope);
    if (!persisted && index >= 0) list.splice(index, 1);
  });
}
