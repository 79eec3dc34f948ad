import { standInsFor } from '../compat/stand-ins.ts';
import { browserNames, chromium, engines } from '../engines/index.ts';
import { missingEngine, settingFor } from '../engines/locations.ts';
import { fetchTools } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import type { Engine } from '../engines/types.ts';
import { webDriverEngine } from '../engines/webdriver.ts';
import type { RunOptions } from '../options/table.ts';
import { profileNames } from '../profiles/index.ts';
import type { Place, Plan } from './plan.ts';

type Choice = Pick<Plan, 'standIns'> & { places: Place[] };

const engineNames = engines.map(({ name }) => name);

function checkNames(kind: 'engine' | 'profile', names: string[]): void {
  const [choices, others] =
    kind === 'engine' ? [engineNames, profileNames] : [profileNames, engineNames];
  const wrong = names.find((name) => !choices.includes(name));
  if (wrong === undefined) return;
  const hint = others.includes(wrong)
    ? ` Use --${kind === 'engine' ? 'profile' : 'engine'} ${wrong}.`
    : '';
  throw new Error(`Cannot find the ${kind} "${wrong}": choose from ${choices.join(', ')}.${hint}`);
}

function placesOf(real: Engine[], profiles: string[], named: boolean): Place[] {
  return [
    ...real.map((engine) => ({ engine, profile: null, named })),
    ...profiles.map((profile) => ({ engine: chromium, profile, named })),
  ];
}

/** The places that the options name, whether or not this machine has them. There may be none. */
export async function namedPlaces(options: RunOptions, signal?: AbortSignal): Promise<Choice> {
  const { engines: real = [], profiles = [], targets, webdriver } = options;
  checkNames('engine', real);
  checkNames('profile', profiles);
  if (targets) await fetchTools([tools.browserslist], signal);
  const standIns = targets ? standInsFor(targets) : {};
  const names = [...real, ...profiles, ...Object.values(standIns).flat()];
  const chosen = engines.filter(({ name }) => names.includes(name));
  if (webdriver) chosen.push(webDriverEngine(webdriver.url, webdriver.capabilities));
  return {
    places: placesOf(
      chosen,
      profileNames.filter((name) => names.includes(name)),
      true,
    ),
    standIns: Object.fromEntries(
      Object.entries(standIns).map(([browser, list]) => [browser, list.join(', ') || null]),
    ),
  };
}

/** A missing engine is an error if it is a main browser under CI, or if a setting names its path. */
function isRequired(engine: string): boolean {
  const inCI = /^(true|1)$/i.test(process.env.CI ?? '');
  return (inCI && (browserNames as string[]).includes(engine)) || !!process.env[settingFor(engine)];
}

/** The places that the options name, or else all at hand, with the tools that drive them. */
export async function choosePlaces(
  options: RunOptions,
  signal?: AbortSignal,
  onMissing?: (engines: string[]) => void,
): Promise<Choice> {
  const { places: named, standIns } = await namedPlaces(options, signal);
  const wanted = named.length ? named : placesOf(engines, profileNames, false);
  const missing: string[] = [];
  for (const { name, obstacle, find } of new Set(wanted.map(({ engine }) => engine))) {
    if (obstacle && named.length) throw new Error(`Cannot run ${name}: ${obstacle}`);
    if (!obstacle && (await find())) continue;
    if (named.length || isRequired(name)) throw missingEngine(name);
    missing.push(name);
  }
  if (missing.length) onMissing?.(missing);

  const places = wanted.filter(({ engine }) => !missing.includes(engine.name));
  if (options.headed && !places.some(({ engine }) => engine.hasWindow))
    throw new Error('Cannot use --headed: none of the chosen engines has a window');
  await fetchTools(
    places.flatMap(({ engine }) => engine.client ?? []),
    signal,
  );
  return { places, standIns };
}
