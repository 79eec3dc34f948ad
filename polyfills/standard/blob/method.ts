import { layerOf, type Layer } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds, type Feature } from '../../feature.ts';
import { withSignature } from '../webidl/interface.ts';

/**
 * A feature that installs one method of Blob. mixed-blob.ts also uses `create`, to put the method
 * on a single Blob.
 */
export interface BlobMethod extends Feature {
  name: string;
  /** Creates the method. It may call the one that `prototype` has now. */
  create(scope: Scope, prototype: Blob): (this: Blob, ...args: unknown[]) => unknown;
}

/**
 * `Blob.prototype`, and File's parent if that differs: jest-fixed-jsdom pairs Node's Blob with
 * jsdom's File.
 */
function blobPrototypes({ Blob, File }: Scope): Blob[] {
  const parent = File && Object.getPrototypeOf(File.prototype);
  return parent?.slice && parent !== Blob.prototype ? [Blob.prototype, parent] : [Blob.prototype];
}

/**
 * Records which window a method was made for, since Node and happy-dom share one Blob class between
 * windows. An earlier window's method is dropped, because it would keep that window in memory.
 */
function recordScope(layer: Layer | undefined, scope: Scope): void {
  if (!layer) return;
  const earlier = layerOf(layer.below?.value);
  if (earlier?.scope && earlier.scope !== scope) layer.below = earlier.below;
  layer.scope = scope;
}

/** Builds the feature for a method. `works` tests the engine's own version, if it has one. */
export function blobMethod(
  method: Omit<BlobMethod, 'probe' | 'install'>,
  works: (scope: Scope, strict?: boolean) => unknown,
): BlobMethod {
  const { name } = method;
  const faultyIn = (scope: Scope, strict?: boolean): Blob[] =>
    blobPrototypes(scope).filter((prototype) => {
      const present = Object(prototype)[name];
      const layer = layerOf(present);
      if (layer) return (layer.scope || scope) !== scope;
      return !holds(() => present && works(scope, strict));
    });

  return {
    ...method,
    probe: (scope, strict) => !faultyIn(scope, strict).length,
    install(scope, patch) {
      const faulty = faultyIn(scope, true);
      // If nothing is faulty, the caller passed `force`.
      for (const prototype of faulty.length ? faulty : blobPrototypes(scope)) {
        const run = method.create(scope, prototype);
        const ours = withSignature(name, 0, function (this: Blob, ...args: unknown[]) {
          // WebKitGTK 2.50 runs no promise callbacks for a removed frame. If that frame's method is
          // called on a Blob of another frame, use the Blob's own.
          // https://html.spec.whatwg.org/multipage/webappapis.html#hostenqueuepromisejob
          const isDetached = scope.closed && !(this instanceof scope.Blob);
          return (isDetached ? Object(this)[name] : run).apply(this, args);
        });
        patch.define(prototype, name, ours);
        recordScope(layerOf(ours), scope);
      }
    },
  };
}
