import { globalScope, type Scope } from '../adapters/platform/scope.ts';
import { holds, type Feature } from './feature.ts';
import { createPatcher, type Undo } from './patcher.ts';

/** What an installation did, as lists of feature ids. */
export interface Installation {
  /** Installed by this call. */
  patched: string[];
  /** Left alone because they work: the engine's own, or installed by an earlier call. */
  native: string[];
  /** Missing or faulty, on an engine that has nothing to build them on or that they would harm. */
  unavailable: string[];
  /** Takes back what this call changed. */
  uninstall(): void;
}

/**
 * Probes each feature in turn, so that it can build on those before it, and installs what fails. An
 * installer that throws, or after which the probe still fails, leaves no trace.
 */
export function installFeatures(features: Feature[], scope: Scope = globalScope): Installation {
  const undos: Undo[] = [];
  const patcher = createPatcher(undos);
  const installation: Installation = {
    patched: [],
    native: [],
    unavailable: [],
    uninstall: () => takeBackAllBut(0),
  };

  function takeBackAllBut(count: number): void {
    while (undos.length > count) undos.pop()!();
  }

  function mend(feature: Feature): unknown {
    feature.install(scope, patcher);
    return feature.probe(scope);
  }

  for (const feature of features) {
    const earlier = undos.length;
    if (holds(() => feature.probe(scope))) {
      installation.native.push(feature.id);
    } else if (holds(() => feature.requires(scope) && mend(feature))) {
      installation.patched.push(feature.id);
    } else {
      installation.unavailable.push(feature.id);
      takeBackAllBut(earlier);
    }
  }
  return installation;
}

/** Installs one feature after those that it builds on, as `blobwright/features/<id>` does. */
export function installWithBases(feature: Feature): Installation {
  return installFeatures((feature.buildsOn || []).concat(feature));
}
