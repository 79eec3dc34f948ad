import { chromium, engines } from '../../engines/index.ts';
import { missingEngine, settingFor } from '../../engines/locations.ts';
import { browserNames } from '../../engines/open-browser.ts';
import { bun, deno, node } from '../../engines/runtimes.ts';
import { fetchTools } from '../../engines/tools/get.ts';
import { tools } from '../../engines/tools/index.ts';
import type { Engine } from '../../engines/types.ts';
import { webDriverEngine } from '../../engines/webdriver.ts';
import { profileNames } from '../../profiles/index.ts';
import type { MatrixOptions } from '../options.ts';
import type { Target } from '../suites/suite.ts';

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

export function enginesNamed(names: string[]): Engine[] {
  checkNames('engine', names);
  return engines.filter(({ name }) => names.includes(name));
}

async function missingOf(wanted: Engine[]): Promise<string[]> {
  const paths = await Promise.all(wanted.map((engine) => engine.find()));
  return wanted.filter(({ obstacle }, index) => obstacle || !paths[index]).map(({ name }) => name);
}

function targetsFor(real: Engine[], profiles: string[]): Target[] {
  return [
    ...real.map((engine) => ({ engine, profile: null })),
    ...profiles.map((profile) => ({ engine: chromium, profile })),
  ];
}

/** A missing engine is an error if it is a main browser under CI, or if a setting names its path. */
function isRequired(engine: string): boolean {
  const inCI = /^(true|1)$/i.test(process.env.CI ?? '');
  return (inCI && (browserNames as string[]).includes(engine)) || !!process.env[settingFor(engine)];
}

async function targetsAtHand({ app, onMissing }: MatrixOptions): Promise<Target[]> {
  // An app needs a document.
  const wanted = app ? engines.filter((engine) => ![node, deno, bun].includes(engine)) : engines;
  const missing = await missingOf(wanted);
  const needed = missing.find(isRequired);
  if (needed) throw missingEngine(needed);
  if (missing.length) onMissing?.(missing);
  const found = wanted.filter(({ name }) => !missing.includes(name));
  return targetsFor(found, found.includes(chromium) ? profileNames : []);
}

async function targetsOf(options: MatrixOptions): Promise<Target[]> {
  const { engines: names = [], profiles = [], webdriver } = options;
  if (!names.length && !profiles.length && !webdriver) return targetsAtHand(options);

  const named = enginesNamed(names);
  checkNames('profile', profiles);
  const blocked = named.find(({ obstacle }) => obstacle);
  if (blocked) throw new Error(`Cannot run ${blocked.name}: ${blocked.obstacle}`);
  const [missing] = await missingOf(profiles.length ? [...named, chromium] : named);
  if (missing) throw missingEngine(missing);
  if (webdriver) named.push(webDriverEngine(webdriver.url, webdriver.capabilities));
  return targetsFor(named, [...new Set(profiles)]).map((one) => ({ ...one, named: true }));
}

/** The targets that the options ask for, with the tools that drive them at hand. */
export async function chooseTargets(options: MatrixOptions): Promise<Target[]> {
  const targets = await targetsOf(options);
  if (options.headed && !targets.some(({ engine }) => engine.hasWindow))
    throw new Error('Cannot use --headed: none of the chosen engines has a window');
  const needed = targets.flatMap(({ engine }) => engine.client ?? []);
  if (options.app && targets.some(({ profile }) => profile)) needed.push(tools.acorn);
  await fetchTools(needed, options.signal);
  return targets;
}
