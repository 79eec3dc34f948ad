import type { Host } from '../../cases/kit/types.ts';
import { UPLOAD_MARK, type HostMethod, type HostReply, type PageSettings } from '../protocol.ts';
import type { Pending } from './pending.ts';
import { post } from './post.ts';

let downloadWasDropped = false;

/** A profile calls this when it drops a download, so that the case need not wait long for it. */
export function noteDroppedDownload(): void {
  downloadWasDropped = true;
}

function checkAttached(element: Element, action: string): void {
  if (document.documentElement.contains(element)) return;
  throw new Error(`Cannot ${action}: the element is not in the document`);
}

/** Scrolls an element into view, and gives the point at which a person would click it. */
function pointOf(element: Element): [x: number, y: number] {
  // In the middle, no sticky header hides it. Old engines read the options as `true`.
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  // The first box: the middle of a link that wraps may lie beside it.
  const box = element.getClientRects()[0];
  if (!box?.width || !box.height) throw new Error('Cannot click: the element has no size');
  return [Math.floor(box.left + box.width / 2), Math.floor(box.top + box.height / 2)];
}

/** The page's side of what a case asks of the host. */
export function createHost({ base }: PageSettings, isOver: () => boolean, pending: Pending): Host {
  function call<T>(method: HostMethod, ...args: unknown[]): Promise<T> {
    // A failed case may still be running, and must not take the next one's downloads.
    if (isOver()) throw new Error(`Cannot call host.${method}: the case has ended`);
    const reply = post<HostReply>(base + 'host', { method, args });
    const answer = reply.then(({ value, error }) => {
      if (error) throw new Error(error);
      return value as T;
    });
    return pending.add(answer);
  }

  let uploads = 0;
  downloadWasDropped = false;
  return {
    downloads: (count: number, options?: object) =>
      call<never>('downloads', count, options, downloadWasDropped),
    hash: (content) => call('hash', content),
    changeFile: (file) => call('changeFile', file),
    route: (route) => call('route', route),
    requests: (url: string, options?: object) => call<never>('requests', url, options),
    upload(input, files) {
      checkAttached(input, 'upload');
      const mark = `${Date.now()}-${++uploads}`;
      input.setAttribute(UPLOAD_MARK, mark);
      return call('upload', mark, files, input.webkitdirectory);
    },
    drop(element, files) {
      checkAttached(element, 'drop');
      return call('drop', pointOf(element), files);
    },
    click(element) {
      checkAttached(element, 'click');
      const [x, y] = pointOf(element);
      return call('click', x, y);
    },
  };
}
