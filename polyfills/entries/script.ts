import type { Installation } from '../install.ts';
import { installChosen, type InstallOptions } from '../select.ts';
import { allStandardFeatures } from '../standard/index.ts';

export * from '../../adapters/index.ts';
export { installation } from './auto.ts';

/** `install` of `blobwright/polyfills`, without the retired features, which have their own script. */
export function install(options?: InstallOptions): Installation {
  return installChosen(allStandardFeatures, ['standard'], options);
}
