import type { Api, Results } from './results.ts';
import { featureOf } from './places.ts';

/** What the reports count apart, in the order in which they show it. */
export const API_TITLES: Record<Api, string> = {
  standard: 'Standard API',
  retired: 'Retired APIs',
  blobwright: "Blobwright's own API",
  custom: 'Your cases',
};

export const APIS = Object.keys(API_TITLES) as Api[];

/** Features have dotted names, as `blob.slice`, and adapters are named as their functions are. */
export function apiByName(feature: string): Api {
  if (feature.startsWith('retired.')) return 'retired';
  if (feature === 'url.registry') return 'blobwright';
  return feature.includes('.') || feature === 'link' ? 'standard' : 'blobwright';
}

/** The API that a case tests. */
export function apiOf(id: string, { apis }: Results): Api {
  return apis[featureOf(id)]!;
}

/** The results of one API. */
export interface Part extends Results {
  api: Api;
}

/** A part for each API that has a result, the standard first. Each has all the runs. */
export function partsOf(results: Results): Part[] {
  const parts = APIS.map((api) => ({
    ...results,
    api,
    runs: results.runs.map((run) => ({
      ...run,
      results: run.results.filter(({ id }) => apiOf(id, results) === api),
    })),
  }));
  const filled = parts.filter(({ runs }) => runs.some((run) => run.results.length > 0));
  // With no result at all, one part still has to show which runs did not start.
  return filled.length > 0 ? filled : parts.slice(0, 1);
}
