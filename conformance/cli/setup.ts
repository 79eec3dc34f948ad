import { engines } from '../engines/index.ts';
import { setUp } from '../engines/setup/set-up.ts';
import type { Invocation } from '../options/arguments.ts';
import { namedPlaces } from '../plan/choose-places.ts';
import { EXIT } from './conclude.ts';
import { printEngines } from './list.ts';

/** Gets the engines that the flags or the config name, or all if they name none. */
export async function setup({ options }: Invocation, signal: AbortSignal): Promise<number> {
  const { places } = await namedPlaces(options, signal);
  const named = places.length > 0;
  const wanted = named ? [...new Set(places.map(({ engine }) => engine))] : engines;
  const { faults, notes } = await setUp(wanted, { named, signal });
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
