import { globalScope } from '../../adapters/platform/scope.ts';
import type { Installation } from '../install.ts';
import { installRetiredForGood } from '../retired/install.ts';

export { installRetired as install } from '../retired/install.ts';

/** The feature ids in an attribute of this script tag, separated by commas or spaces. */
function listedInTag(attribute: string): string[] | undefined {
  const { document } = globalScope;
  if (!document) return undefined;
  // IE has no `currentScript`. There, the running script is the last one parsed so far.
  const scripts = document.getElementsByTagName('script');
  const tag =
    document.currentScript === undefined ? scripts[scripts.length - 1] : document.currentScript;
  return tag
    ?.getAttribute(attribute)
    ?.split(/[\s,]+/)
    .filter(Boolean);
}

/** What loading this script did. */
export const installation: Installation = installRetiredForGood({
  only: listedInTag('data-only'),
  except: listedInTag('data-except'),
});
