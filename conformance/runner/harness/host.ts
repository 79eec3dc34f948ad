import type { Host } from '../../cases/kit/types.ts';
import { UPLOAD_MARK, type HostReply } from '../protocol.ts';
import { post } from './post.ts';

let downloadWasDropped = false;

/** A profile calls this when it drops a download, so that the case need not wait long for it. */
export function noteDroppedDownload(): void {
  downloadWasDropped = true;
}

/** The page's side of what a case asks of the host. */
export function createHost(base: string, isOver: () => boolean): Host {
  function call<T>(method: keyof Host, ...args: unknown[]): Promise<T> {
    // What is left of a case that has failed must not take the next one's downloads.
    if (isOver()) throw new Error(`Cannot call host.${method}: the case has ended`);
    return post<HostReply>(base + 'host', { method, args }).then(({ value, error }) => {
      if (error) throw new Error(error);
      return value as T;
    });
  }

  function checkAttached(element: Element, action: string): void {
    if (document.documentElement.contains(element)) return;
    throw new Error(`Cannot ${action}: the element is not in the document`);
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
      return call('upload', mark, files);
    },
    click(element) {
      checkAttached(element, 'click');
      element.scrollIntoView();
      // The first box: the middle of a link that wraps may lie beside it.
      const box = element.getClientRects()[0];
      if (!box?.width || !box.height) throw new Error('Cannot click: the element has no size');
      return call(
        'click',
        Math.floor(box.left + box.width / 2),
        Math.floor(box.top + box.height / 2),
      );
    },
  };
}
