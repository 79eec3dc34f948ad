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

/**
 * Whether a link fails in a new frame's first document. Old Chromium takes the link's origin from
 * `about:blank`, and so drops its name. Firefox 140 loads that page anew, which cancels the download.
 */
export function blankFramesSpoilLinks(): boolean {
  return /Chrome\/\d\d\.|Firefox\//.test(navigator.userAgent);
}

/** Whether `frame-src` holds for a download from a frame, as it does in Firefox and WebKit. */
export function framePolicyRulesDownloads(): boolean {
  return !/Chrome\//.test(navigator.userAgent);
}
