import { engines } from '../engines/index.ts';
import { setUp } from '../engines/setup/set-up.ts';
import { enginesNamed } from '../runner/targets/choose-targets.ts';
import type { Invocation } from './arguments.ts';
import { EXIT } from './conclude.ts';
import { printEngines } from './list.ts';
import { namesIn } from './matrix-options.ts';

export async function setup({ flags }: Invocation, signal: AbortSignal): Promise<number> {
  const wanted = flags.engine ? enginesNamed(namesIn(flags.engine)) : engines;
  const { faults, notes } = await setUp(wanted, { named: !!flags.engine, signal });
  if (notes.length) console.log(['The matrix can run without these:', ...notes].join('\n'));
  try {
    await printEngines(wanted);
  } catch (error) {
    // Finding an engine may need a tool that failed to install. `faults` reports that already.
    if (!faults.length) throw error;
  }
  if (faults.length) throw new Error(faults.join('\n'));
  return EXIT.asExpected;
}
