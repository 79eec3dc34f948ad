import { globalScope } from './scope.ts';
import { vendorSaveBlob } from './vendor.ts';

type MarkedDocument = Document & {
  /** Set by IE alone. */
  documentMode?: number;
  /** Set while `captureDownloads` runs. */
  __blobwrightCapturing?: number;
};

const page = (): MarkedDocument | undefined => globalScope.document;

/** Whether `execCommand('SaveAs')` is the one way to save, as in IE 9. */
export function needsSaveAsCommand(): boolean {
  return !!page()?.documentMode && !vendorSaveBlob();
}

/** Whether a test takes this page's downloads. */
export function isCapturing(): boolean {
  return !!page()?.__blobwrightCapturing;
}

/** Whether no download reaches a disk: a test takes them, or the DOM is written in script. */
export function downloadsAreSimulated(): boolean {
  // Tests redefine the user agent and `createElement`, but have no reason to touch this.
  const method = page()?.createComment;
  return isCapturing() || (!!method && !/\[native code\]/.test(String(method)));
}

/** Old Chromium takes a link's origin from its document's URL, and so drops the name in `about:blank`. */
export function blankFramesLoseNames(): boolean {
  return /Chrome\/\d\d\./.test(navigator.userAgent);
}

/** Whether `frame-src` holds for a download from a frame, as it does in Firefox and WebKit. */
export function framePolicyRulesDownloads(): boolean {
  return !/Chrome\//.test(navigator.userAgent);
}
