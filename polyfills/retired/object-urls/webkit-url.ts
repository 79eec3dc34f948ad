import type { Feature } from '../../feature.ts';

/** `webkitURL`, which today's windows still have, and workers, Node and Deno lack. */
export const webkitURL: Feature = {
  id: 'retired.webkit-url',
  probe: (scope) => scope.webkitURL,
  requires: ({ URL }) => URL.createObjectURL,
  install(scope, patch) {
    // An accessor, since `define` would mark the engine's URL as ours wherever that is in script.
    let assigned: unknown;
    patch.accessor(
      scope,
      'webkitURL',
      () => assigned ?? scope.URL,
      (value) => (assigned = value),
    );
  },
};
