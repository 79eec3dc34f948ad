import { globalScope, type Scope } from '../adapters/platform/scope.ts';
import { holds, type Feature } from './feature.ts';
import { createPatcher, type Undo } from './patcher.ts';

/** What an installation did, as lists of feature ids. */
export interface Installation {
  /** Installed by this call. */
  patched: string[];
  /** Left alone because they work: the engine's own, or installed by an earlier call. */
  native: string[];
  /** Missing or faulty, and not installed: the engine lacks what they need, or they would break it. */
  unavailable: string[];
  /** Undoes what this call changed. */
  uninstall(): void;
}

/**
 * Installs each feature whose probe fails, in order, so that it can build on earlier ones. An
 * install is undone if it throws, or if the probe still fails afterwards.
 */
export function installFeatures(
  features: Feature[],
  scope: Scope = globalScope,
  strict?: boolean,
): Installation {
  const undos: Undo[] = [];
  const patcher = createPatcher(undos);
  const installation: Installation = {
    patched: [],
    native: [],
    unavailable: [],
    uninstall: () => rollBackTo(0),
  };

  function rollBackTo(count: number): void {
    while (undos.length > count) undos.pop()!();
  }

  function installAndProbe(feature: Feature): unknown {
    feature.install(scope, patcher);
    return feature.probe(scope, strict);
  }

  for (const feature of features) {
    const earlier = undos.length;
    if (holds(() => feature.probe(scope, strict))) {
      installation.native.push(feature.id);
    } else if (holds(() => feature.requires(scope) && installAndProbe(feature))) {
      installation.patched.push(feature.id);
    } else {
      installation.unavailable.push(feature.id);
      rollBackTo(earlier);
    }
  }
  return installation;
}
