import type { Installation } from './install.ts';
import { retiredFeatures } from './retired/index.ts';
import { installChosen, type InstallOptions } from './select.ts';
import { allStandardFeatures } from './standard/index.ts';

export type { Installation, InstallOptions };

/**
 * Installs the standard features and the registry where they are needed, and reports what it did.
 * Retired features are installed only if `only` names them.
 *
 * @example
 * const { patched, uninstall } = install({ scope: window, except: ['element.click'] });
 */
export function install(options?: InstallOptions): Installation {
  return installChosen(allStandardFeatures.concat(retiredFeatures), ['standard'], options);
}
