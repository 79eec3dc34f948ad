import { globalScope, type Scope } from '../adapters/platform/scope.ts';
import type { Feature } from './feature.ts';
import { holds } from './holds.ts';
import { createPatcher } from './patcher.ts';

/** What an installation did, as lists of feature ids. */
export interface Installation {
  /** Installed by this call. */
  patched: string[];
  /** Left alone because they work: the engine's own, or installed by an earlier call. */
  native: string[];
  /** Missing, on an engine that has nothing to build them on. */
  unavailable: string[];
  /** Takes back what this call changed. */
  uninstall(): void;
}

/** Probes each feature in turn, so that it can build on those before it, and installs what fails. */
export function installFeatures(features: Feature[], scope: Scope = globalScope): Installation {
  const undos: (() => void)[] = [];
  const patcher = createPatcher(undos);
  const installation: Installation = {
    patched: [],
    native: [],
    unavailable: [],
    uninstall() {
      while (undos.length) undos.pop()!();
    },
  };

  for (const feature of features) {
    if (holds(() => feature.probe(scope))) {
      installation.native.push(feature.id);
    } else if (holds(() => feature.requires(scope))) {
      feature.install(scope, patcher);
      installation.patched.push(feature.id);
    } else {
      installation.unavailable.push(feature.id);
    }
  }
  return installation;
}

/** Installs one feature after those that it builds on, as `blobwright/features/<id>` does. */
export function installWithBases(feature: Feature): Installation {
  return installFeatures((feature.buildsOn || []).concat(feature));
}
