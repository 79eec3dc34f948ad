import './auto.ts';
import { globalScope } from '../../adapters/platform/scope.ts';
import { installBridges } from '../testing/bridges/index.ts';
import { watchFrames } from '../testing/frames.ts';

installBridges(globalScope);
watchFrames(globalScope);

export {
  captureDownloads,
  type CapturedDownloads,
  type CaptureOptions,
  type NextDownloadOptions,
} from '../testing/capture/capture-downloads.ts';
export { blobsEqual } from '../testing/blobs-equal.ts';
export { chooseFiles, type ChooseOptions, type FileChoice } from '../testing/input/choose-files.ts';
export { dropFiles } from '../testing/input/drop-files.ts';
export type { TestFiles } from '../testing/input/file-tree.ts';
export { pasteFiles } from '../testing/input/paste-files.ts';
