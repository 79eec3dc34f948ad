import { dispatchClick } from '../../platform/dispatch-click.ts';
import { honoursDownload } from '../../platform/download-attribute.ts';
import { vendorSaveBlob } from '../../platform/vendor.ts';

/** Whether a link downloads any URL of this origin. With `msSaveBlob`, `download` is for Blobs at best. */
export function linksDownload(): boolean {
  return !vendorSaveBlob() && honoursDownload();
}

/** Clicks a download link that is in no document, so that the page's handlers never see it. */
export function clickLink(url: string, name: string, target = ''): void {
  const link = document.createElement('a');
  link.href = url;
  link.download = name;
  link.target = target;
  link.rel = 'noopener';
  dispatchClick(link, false);
}
