import type { Feature } from '../feature.ts';
import { urlRegistry } from './url-registry.ts';

/** In the order of installation: each may build on those before it. */
export const standardFeatures: Feature[] = [urlRegistry];
