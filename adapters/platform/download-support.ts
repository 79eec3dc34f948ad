import { isFirefox } from './firefox.ts';
import { globalScope } from './scope.ts';
import { vendorSaveBlob } from './vendor.ts';

/** Whether `execCommand('SaveAs')` is the only way to save, as in IE 9. Only IE has `documentMode`. */
export function needsSaveAsCommand(): boolean {
  return !!Object(globalScope.document).documentMode && !vendorSaveBlob();
}

/**
 * Whether a link fails in a new frame's first document. Chromium before 100 treats the link as
 * cross-origin, and ignores its name. Firefox 140 reloads `about:blank`, which cancels the download.
 */
export function linksFailInBlankFrames(): boolean {
  return /Chrome\/\d\d\./.test(navigator.userAgent) || isFirefox();
}

/** Whether `frame-src` applies to a download from a frame, as it does in Firefox and WebKit. */
export function frameSrcAppliesToDownloads(): boolean {
  return !/Chrome\//.test(navigator.userAgent);
}
