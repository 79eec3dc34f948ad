import type { Project } from '@playwright/test';
import { browsersOf, hasNoBrowserslist, type Targets } from '../compat/browsers.ts';
import { standInsFor } from '../compat/stand-ins.ts';
import { browserNames } from '../engines/index.ts';
import { profileNames, type ProfileName } from '../profiles/index.ts';
import { drivers } from './drivers.ts';
import type { Place } from './place.ts';

export interface ProjectsOptions {
  /** A browserslist query. Each browser gets the engine or profile that stands in for it. */
  targets?: Targets;
  /** Real engines, such as `chromium70`. */
  engines?: string[];
  /** Emulated browsers, such as `ie11`. */
  profiles?: ProfileName[];
}

function checked(option: string, given: string[] = [], known: string[]): string[] {
  const unknown = Array.isArray(given) ? given.find((name) => !known.includes(name)) : given;
  if (unknown === undefined) return given;
  throw new RangeError(
    `Cannot make a project for "${unknown}": \`${option}\` takes a list of ${known.join(', ')}`,
  );
}

function namesFor(targets: Targets): string[] {
  const canRun = (name: string): boolean => name in drivers || profileNames.includes(name);
  const standIns = Object.entries(standInsFor(targets));
  const leftOut = standIns.flatMap(([label, names]) => (names.some(canRun) ? [] : label));
  const remark = `no engine or profile stands in for ${listBrowsers(leftOut)} under Playwright`;
  if (leftOut.length === standIns.length) throw new Error(`Cannot make projects: ${remark}`);
  // Each worker loads the config again.
  if (leftOut.length && !process.env.TEST_WORKER_INDEX) console.error(`Blobwright: ${remark}.`);
  return standIns.flatMap(([, names]) => names.filter(canRun));
}

/** Joins the versions that follow each other: `chrome 89-135, op_mini all`. */
function listBrowsers(labels: string[]): string {
  const spans: { name?: string; oldest?: string; newest?: string }[] = [];
  // browserslist gives the newest first.
  for (const [name, version] of labels.map((label) => label.split(' '))) {
    const last = spans.at(-1);
    if (last && last.name === name && parseInt(last.oldest!) - parseInt(version!) <= 1)
      last.oldest = version;
    else spans.push({ name, oldest: version, newest: version });
  }
  return spans
    .map(
      ({ name, oldest, newest }) => `${name} ${oldest === newest ? oldest : `${oldest}-${newest}`}`,
    )
    .join(', ');
}

function projectFor(name: string): Project {
  const profile = profileNames.includes(name) ? (name as ProfileName) : undefined;
  const blobwright: Place = { engine: profile ? 'chromium' : name, profile };
  const use = { browserName: drivers[blobwright.engine]!.browserName, blobwright };
  return { name: profile ? `${name} (emulated)` : name, use };
}

/**
 * Playwright projects for old and new browsers. With no options it reads the project's browserslist,
 * and takes today's three browsers if there is none.
 *
 * @example
 * export default defineConfig({ projects: projects({ targets: 'chrome >= 70, ie 11' }) });
 */
export function projects({ targets, engines, profiles }: ProjectsOptions = {}): Project[] {
  const names = [
    ...checked('engines', engines, Object.keys(drivers)),
    ...checked('profiles', profiles, profileNames),
  ];
  if (targets !== undefined) names.push(...namesFor(targets));
  else if (!names.length && !hasNoBrowserslist())
    names.push(...namesFor(browsersOf().map(({ label }) => label)));
  return [...new Set(names.length ? names : browserNames)].map(projectFor);
}
