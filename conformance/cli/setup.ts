import { engines } from '../engines/index.ts';
import { isObtainable, setUp } from '../engines/setup/set-up.ts';
import { enginesNamed } from '../runner/targets/choose-targets.ts';
import type { Invocation } from './arguments.ts';
import { EXIT } from './conclude.ts';
import { printEngines } from './list.ts';
import { namesIn } from './matrix-options.ts';

export async function setup({ flags }: Invocation): Promise<number> {
  const wanted = flags.engine ? enginesNamed(namesIn(flags.engine)) : engines;
  await setUp(wanted, console.log);
  const missing = await printEngines(wanted);
  // An engine with no build for this machine is a fault only for those who ask for it.
  const failed = flags.engine ? missing : missing.filter(isObtainable);
  if (!failed.length) return EXIT.asExpected;
  const names = failed.map(({ name }) => name).join(', ');
  throw new Error(`Cannot get ${names} for ${process.platform} on ${process.arch}`);
}
