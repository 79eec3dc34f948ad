import type { Variant } from './plan.ts';
import { builtScript, type Script } from './scripts.ts';

/** The cases hold to the letter of the standard, so the matrix judges the strict set. */
export const STRICT: Script = {
  name: 'strict',
  source: `(function (all, more) {
    all.patched = all.patched.concat(more.patched);
    all.native = more.native.filter(function (id) { return all.patched.indexOf(id) < 0; });
  })(blobwright.installation, blobwright.install({ strict: true }));`,
};

export const native: Variant = { mode: 'native', polyfillsFor: () => [] };

export const withBlobwright: Variant = {
  mode: 'polyfilled',
  polyfillsFor({ retired }) {
    const standard = [builtScript('blobwright.es5.js'), STRICT];
    return retired ? [...standard, builtScript('blobwright-retired.js')] : standard;
  },
};

export function withInjected(scripts: Script[]): Variant {
  return { mode: 'polyfilled', isInjected: true, polyfillsFor: () => scripts };
}
