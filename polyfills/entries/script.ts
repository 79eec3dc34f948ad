import type { Installation } from '../install.ts';
import { installChosen, type InstallOptions } from '../select.ts';
import { allStandardFeatures } from '../standard/index.ts';

export * from '../../adapters/index.ts';
export { installation } from './auto.ts';

/** `install` of `blobwright/polyfills`, less the retired features: they have a script of their own. */
export function install(options?: InstallOptions): Installation {
  return installChosen(allStandardFeatures, ['standard'], options);
}
