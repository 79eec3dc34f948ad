import './auto.ts';
import { globalScope } from '../../adapters/platform/scope.ts';
import { installBridges } from '../testing/bridges/index.ts';

installBridges(globalScope);

export {
  captureDownloads,
  type CapturedDownloads,
  type CaptureOptions,
  type NextDownloadOptions,
} from '../testing/capture/capture-downloads.ts';
