import { globalScope } from './scope.ts';
import { vendorSaveBlob } from './vendor.ts';

/** Whether `execCommand('SaveAs')` is the only way to save, as in IE 9. Only IE has `documentMode`. */
export function needsSaveAsCommand(): boolean {
  return !!Object(globalScope.document).documentMode && !vendorSaveBlob();
}

/**
 * Whether a frame's next link or navigation cancels a download that awaits approval, as in WebKit.
 * Chromium calls itself WebKit too, but has stayed at version 537.
 */
export function dropsPendingDownloads(): boolean {
  return /WebKit\/6/.test(navigator.userAgent);
}

/** Whether `frame-src` applies to a download from a frame, as it does in Firefox and WebKit. */
export function frameSrcAppliesToDownloads(): boolean {
  return !/Chrome\//.test(navigator.userAgent);
}

/** Whether `fetch` may end a body that was cut as if it were whole, as in Firefox and WebKit. */
export function hidesCutConnections(): boolean {
  return /Firefox\/|WebKit\/6/.test(globalScope.navigator?.userAgent);
}
