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

/** Installs a feature and checks the result. An installer that fails leaves no trace. */
function mend(feature: Feature, scope: Scope, undos: Undo[]): boolean {
  const earlier = undos.length;
  const isIntact = (): boolean => holds(() => feature.intact?.(scope));
  const wasIntact = isIntact();
  const works = holds(() => {
    feature.install(scope, createPatcher(undos, scope));
    return feature.probe(scope) && (!wasIntact || isIntact());
  });
  if (!works) takeBack(undos, earlier);
  return works;
}

/**
 * Probes each feature in turn, so that it can build on those before it, and installs those that
 * fail or are `forced`.
 */
export function installFeatures(
  features: Feature[],
  scope: Scope = globalScope,
  forced: Feature[] = [],
): Installation {
  const undos: Undo[] = [];
  const patched: string[] = [];
  const native: string[] = [];
  const unavailable: string[] = [];

  for (const feature of features) {
    const works = holds(() => feature.probe(scope));
    const isWanted = !works || forced.indexOf(feature) >= 0;
    if (isWanted && holds(() => feature.requires(scope)) && mend(feature, scope, undos)) {
      patched.push(feature.id);
    } else {
      (works ? native : unavailable).push(feature.id);
    }
  }
  return { patched, native, unavailable, uninstall: () => takeBack(undos) };
}

/** Installs one feature after those that it builds on, as `blobwright/features/<id>` does. */
export function installWithBases(feature: Feature): Installation {
  return installFeatures((feature.buildsOn || []).concat(feature));
}
