import { layerOf, type Layer } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds, type Feature } from '../../feature.ts';
import { withSignature } from '../webidl/interface.ts';

/** One method of Blob, as a feature and as a function that any Blob can be lent. */
export interface BlobMethod extends Feature {
  name: string;
  /** Makes the method, on top of the one that `prototype` has now, if any. */
  create(scope: Scope, prototype: Blob): (this: Blob, ...args: unknown[]) => unknown;
}

/** Blob's prototype, and File's parent if that is another: jest-fixed-jsdom mixes Node and jsdom. */
function blobPrototypes({ Blob, File }: Scope): Blob[] {
  const parent = File && Object.getPrototypeOf(File.prototype);
  return parent?.slice && parent !== Blob.prototype ? [Blob.prototype, parent] : [Blob.prototype];
}

/**
 * Notes whom a method was made for, since Node's Blob and happy-dom's serve one window after
 * another. It takes the place of an earlier window's, which would keep that window alive.
 */
function claim(layer: Layer | undefined, scope: Scope): void {
  if (!layer) return;
  const earlier = layerOf(layer.below?.value);
  if (earlier?.scope && earlier.scope !== scope) layer.below = earlier.below;
  layer.scope = scope;
}

/** The feature of a method. `works` probes the engine's own on each prototype that should have it. */
export function blobMethod(
  method: Omit<BlobMethod, 'probe' | 'install'>,
  works: (prototype: Blob, scope: Scope) => unknown,
): BlobMethod {
  const { name } = method;
  const faultyIn = (scope: Scope): Blob[] =>
    blobPrototypes(scope).filter((prototype) => {
      const present = Object(prototype)[name];
      const layer = layerOf(present);
      if (layer) return (layer.scope || scope) !== scope;
      return !holds(() => present && works(prototype, scope));
    });

  return {
    ...method,
    probe: (scope) => !faultyIn(scope).length,
    install(scope, patch) {
      const faulty = faultyIn(scope);
      // With nothing faulty, the feature is being forced.
      for (const prototype of faulty.length ? faulty : blobPrototypes(scope)) {
        const run = method.create(scope, prototype);
        const ours = withSignature(name, 0, function (this: Blob, ...args: unknown[]) {
          // WebKit runs no promise callbacks of a removed frame, so the Blob's own frame takes over.
          const isOrphan = scope.closed && !(this instanceof scope.Blob);
          return (isOrphan ? Object(this)[name] : run).apply(this, args);
        });
        patch.define(prototype, name, ours);
        claim(layerOf(ours), scope);
      }
    },
  };
}
