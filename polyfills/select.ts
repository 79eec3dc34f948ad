import { globalScope, type Scope } from '../adapters/platform/scope.ts';
import { holds, type Feature } from './feature.ts';
import { installFeatures, type Installation } from './install.ts';

/**
 * A name in these lists is a feature's id (`blob.slice`), a prefix of ids (`blob`, `retired`),
 * or `standard` for all that are not retired.
 */
export interface InstallOptions {
  /** The global to patch, such as a jsdom window. The current one by default. */
  scope?: object;
  /** The features to consider. */
  only?: string[];
  /** Features to leave out. */
  except?: string[];
  /** Install even where the probe passes: all chosen features, or the named ones. */
  force?: boolean | string[];
  /** Also follow the standard where that changes a usable result, as `text()` of a UTF-16 file. */
  strict?: boolean;
}

function isNamed({ id }: Feature, name: string): boolean {
  if (name === 'standard') return id.indexOf('retired.') !== 0;
  return (id + '.').indexOf(name + '.') === 0;
}

function featuresNamed(features: Feature[], option: string, names: string[]): Feature[] {
  if (!Array.isArray(names))
    throw new TypeError(`Cannot install: "${option}" is not an array of ids`);
  for (const name of names) {
    if (features.some((feature) => isNamed(feature, name))) continue;
    const ids = features.map(({ id }) => id).join(', ');
    throw new TypeError(`Cannot install: "${option}" names "${name}", which is none of ${ids}`);
  }
  return features.filter((feature) => names.some((name) => isNamed(feature, name)));
}

/** Wraps a feature so that it is installed wherever it can be, even if its probe passes. */
function forcing(feature: Feature): Feature {
  let isInstalled = false;
  return {
    ...feature,
    probe: (scope, strict) =>
      (isInstalled || !holds(() => feature.requires(scope))) && feature.probe(scope, strict),
    install(scope, patch) {
      feature.install(scope, patch);
      isInstalled = true;
    },
  };
}

/** Installs those of `features` that the options choose; without `only`, those named in `defaults`. */
export function installChosen(
  features: Feature[],
  defaults: string[],
  { scope = globalScope, only = defaults, except = [], force = false, strict }: InstallOptions = {},
): Installation {
  if (Object(scope) !== scope)
    throw new TypeError('Cannot install: "scope" is not a global object');
  const excluded = featuresNamed(features, 'except', except);
  const chosen = featuresNamed(features, 'only', only).filter((one) => excluded.indexOf(one) < 0);
  const forced = force === true ? chosen : featuresNamed(features, 'force', force || []);
  const toInstall = chosen.map((feature) =>
    forced.indexOf(feature) < 0 ? feature : forcing(feature),
  );
  return installFeatures(toInstall, scope as Scope, strict);
}
