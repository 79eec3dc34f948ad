import { engines } from '../engines/index.ts';
import type { Engine } from '../engines/types.ts';
import type { Invocation } from '../options/arguments.ts';
import { chooseSuite } from '../plan/choose-suite.ts';
import { compilerLoader } from '../plan/compile.ts';
import { profileNames } from '../profiles/index.ts';
import { oneLine } from '../report/escape.ts';
import { EXIT } from './conclude.ts';

/** Prints where each engine is. */
export async function printEngines(wanted: Engine[]): Promise<void> {
  console.log('Engines:');
  for (const engine of wanted) {
    const path = await engine.find();
    const note = path && engine.obstacle ? `, but ${engine.obstacle}` : '';
    console.log(`  ${engine.name.padEnd(14)}${path ?? 'missing'}${note}`);
  }
}

export async function list({ options }: Invocation, signal: AbortSignal): Promise<number> {
  const { tasks } = await chooseSuite(options, compilerLoader(signal));
  const ids = tasks.map(({ id }) => oneLine(id));
  await printEngines(engines);
  console.log(['\nProfiles (emulated on chromium):', ...profileNames].join('\n  '));
  console.log(['\nCases:', ...ids.sort()].join('\n  '));
  return EXIT.asExpected;
}
