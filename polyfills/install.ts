import { globalScope, type Scope } from '../adapters/platform/scope.ts';
import type { Feature } from './feature.ts';
import { holds } from './holds.ts';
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

function takeBack(undos: Undo[], kept = 0): void {
  while (undos.length > kept) undos.pop()!();
}

/** Installs a feature if it can be, and checks the result. An installer that fails leaves no trace. */
function mend(feature: Feature, scope: Scope, undos: Undo[]): boolean {
  const earlier = undos.length;
  const works = holds(() => {
    if (!feature.requires(scope)) return false;
    feature.install(scope, createPatcher(undos));
    return feature.probe(scope);
  });
  if (!works) takeBack(undos, earlier);
  return works;
}

/** Probes each feature in turn, so that it can build on those before it, and installs what fails. */
export function installFeatures(features: Feature[], scope: Scope = globalScope): Installation {
  const undos: Undo[] = [];
  const patched: string[] = [];
  const native: string[] = [];
  const unavailable: string[] = [];

  for (const feature of features) {
    if (holds(() => feature.probe(scope))) native.push(feature.id);
    else if (mend(feature, scope, undos)) patched.push(feature.id);
    else unavailable.push(feature.id);
  }
  return { patched, native, unavailable, uninstall: () => takeBack(undos) };
}

/** Installs one feature after those that it builds on, as `blobwright/features/<id>` does. */
export function installWithBases(feature: Feature): Installation {
  return installFeatures((feature.buildsOn || []).concat(feature));
}
