// Runs in Firefox's main process, and speaks the parts of BiDi that Firefox lacks or gets wrong.
import { watchDownloads } from './downloads.ts';
import { firefox115Commands } from './firefox115/index.ts';
import { BrowsingContext, major, Services, type Commands, type Gecko } from './gecko.ts';
import { contextOf, emit, idOf, inContent, serve } from './link.ts';
import { watchProgress } from './progress.ts';

/** Automation turns the first two around as it starts, whatever the profile says. */
const PREFERENCES = {
  'dom.disable_open_during_load': true,
  'dom.disable_beforeunload': false,
  // A page may list only the folders that were picked in the real dialog.
  'dom.filesystem.pathcheck.disabled': true,
};

function firefox140Commands(): Commands {
  watchProgress({
    movedWithin: (context, url) =>
      emit('browsingContext.historyUpdated', { context: idOf(context), url }),
  });
  return {
    // Playwright uses it only to find the element of a frame.
    'browsingContext.locateNodes': async ({ context, locator }) => ({
      nodes: [
        await inContent(contextOf(context), 'elementOfFrame', contextOf(locator.value.context).id),
      ],
    }),
  };
}

export function start(url: string, contentScript: string, downloadFolder: string): void {
  for (const [name, value] of Object.entries(PREFERENCES)) Services.prefs.setBoolPref(name, value);
  Services.ppmm.loadProcessScript(`data:,${encodeURIComponent(contentScript)}`, true);
  Services.ppmm.addMessageListener('blobwright:event', ({ data: { id, method, params } }: Gecko) =>
    emit(method, { ...params, ...(id && { context: idOf(BrowsingContext.get(id)) }) }),
  );

  const commands: Commands = {
    'agent.listCommands': () => Object.keys(commands),
    'input.setFiles': ({ context, element, files }) =>
      inContent(contextOf(context), 'setFiles', element.sharedId, files),
    ...watchDownloads(downloadFolder),
    ...(major <= 140 && firefox140Commands()),
    ...(major === 115 && firefox115Commands()),
  };
  serve(url, commands);
}
