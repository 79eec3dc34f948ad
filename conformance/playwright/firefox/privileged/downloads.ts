// Firefox 140 has no events for downloads. Those of 153 give a Blob's no id, and miss a closed tab's.
import { BrowsingContext, load, observe, type Commands, type Gecko } from './gecko.ts';
import { emit, idOf } from './link.ts';

const { IOUtils, PathUtils } = globalThis as Gecko;

/** Gives the frame that Playwright knows for a download, whose own tab may have opened only for it. */
function trackOpeners(): (id: number) => Gecko {
  const openers = new Map<number, Gecko>();
  observe('browsing-context-discarded', (context) =>
    openers.set(context.id, context.opener ?? context.crossGroupOpener ?? context.parent),
  );
  return (id) => {
    const context = BrowsingContext.get(id);
    if (!context) return openers.get(id);
    const isEmpty = !context.parent && context.currentURI?.spec === 'about:blank';
    return (isEmpty && (context.opener ?? context.crossGroupOpener)) || context;
  };
}

/** Each download has a folder of its own, so that it keeps its name. That folder's name is its id. */
export function watchDownloads(folder: string): Commands {
  const Downloads = load('resource://gre/modules', 'Downloads');
  let folders = 0;
  Downloads.getPreferredDownloadsDirectory = async () => {
    const path = PathUtils.join(folder, String(++folders));
    await IOUtils.makeDirectory(path);
    return path;
  };

  const sourceOf = trackOpeners();
  const running = new Map<string, { download: Gecko; params: object }>();
  const placeOf = ({ target }: Gecko): string[] => PathUtils.split(target.path).slice(-2);

  function onDownloadAdded(download: Gecko): void {
    const [id, name] = placeOf(download) as [string, string];
    const { url, browsingContextId } = download.source;
    const params = { context: idOf(sourceOf(browsingContextId)), navigation: id, url };
    running.set(id, { download, params });
    emit('browsingContext.downloadWillBegin', { ...params, suggestedFilename: `${id}/${name}` });
    onDownloadChanged(download);
  }
  function onDownloadChanged(download: Gecko): void {
    const id = placeOf(download)[0]!;
    const { succeeded, canceled, error } = download;
    if (!running.has(id) || !(succeeded || canceled || error)) return;
    const status = succeeded ? 'complete' : 'canceled';
    emit('browsingContext.downloadEnd', { ...running.get(id)!.params, status });
    running.delete(id);
  }
  Downloads.getList(Downloads.ALL).then((list: Gecko) =>
    list.addView({ onDownloadAdded, onDownloadChanged }),
  );
  return { 'agent.cancelDownload': ({ id }) => running.get(id)?.download.finalize(true) };
}
