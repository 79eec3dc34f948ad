import type { Feature } from '../../feature.ts';
import { defineAlias } from '../members.ts';

/** `webkitURL`, which today's windows still have, and workers, Node and Deno lack. */
export const webkitURL: Feature = {
  id: 'retired.webkit-url',
  probe: (scope) => scope.webkitURL,
  requires: ({ URL }) => URL.createObjectURL,
  install: (scope, patch) => defineAlias(patch, scope, 'webkitURL', () => scope.URL),
};
