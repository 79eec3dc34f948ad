import { engines } from '../engines/index.ts';
import type { Engine } from '../engines/types.ts';
import { profileNames } from '../profiles/index.ts';
import { oneLine } from '../report/escape.ts';
import { chooseMaterial } from '../runner/suites/choose-material.ts';
import type { Invocation } from './arguments.ts';
import { EXIT } from './conclude.ts';
import { matrixOptions } from './matrix-options.ts';

/** Prints where each engine is. */
export async function printEngines(wanted: Engine[]): Promise<void> {
  console.log('Engines:');
  for (const engine of wanted) {
    const path = await engine.find();
    const note = path && engine.obstacle ? `, but ${engine.obstacle}` : '';
    console.log(`  ${engine.name.padEnd(14)}${path ?? 'missing'}${note}`);
  }
}

export async function list({ flags, config }: Invocation): Promise<number> {
  const ids = chooseMaterial(matrixOptions(flags, config)).suite.jobs.map(({ id }) => oneLine(id));
  await printEngines(engines);
  console.log(['\nProfiles (emulated on chromium):', ...profileNames].join('\n  '));
  console.log(['\nCases:', ...ids.sort()].join('\n  '));
  return EXIT.asExpected;
}
