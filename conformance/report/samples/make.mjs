import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { scratchFolder } from '../../../dev/scratch-folder.ts';
import { apiByName } from '../apis.ts';
import { featureOf } from '../places.ts';

/** A polyfilled run. A case is given as its status, or as its fields. */
export function runOf(engine, cases, fields = {}) {
  const results = Object.entries(cases).map(([id, result]) => {
    if (typeof result !== 'string') return { id, ...result };
    return { id, status: result, ...(result !== 'pass' && { message: `why ${id}` }) };
  });
  return { engine, engineVersion: '1.0', profile: null, mode: 'polyfilled', results, ...fields };
}

export function resultsOf(...runs) {
  const features = runs.flatMap(({ results }) => results.map(({ id }) => featureOf(id)));
  const apis = Object.fromEntries(features.map((feature) => [feature, apiByName(feature)]));
  return { version: 1, apis, runs };
}

export async function fileWith(content) {
  const path = join(scratchFolder(), 'file.json');
  await writeFile(path, content);
  return path;
}
