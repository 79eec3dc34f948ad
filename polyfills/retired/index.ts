import type { Feature } from '../feature.ts';

/** In the order of installation: each may build on those before it. */
export const retiredFeatures: Feature[] = [];
