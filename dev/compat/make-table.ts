import { createRequire } from 'node:module';
import type { BrowserData, Table } from '../../conformance/compat/table.ts';
import { isAtLeast } from '../../conformance/engines/system/version.ts';
import type { Measurement } from './measure.ts';
import { describe, supports, versionsOf } from './published.ts';
import { BROWSERS, NATIVE_APIS, PROBED_BY_NAME, type Release } from './sources.ts';

/** How far apart their releases may be for an engine to stand in for a browser: 18 months. */
const MAX_DISTANCE = 548 * 86_400_000;

const ids = Object.keys(NATIVE_APIS);
const has = (release: Release, id: string): boolean =>
  NATIVE_APIS[id]!.every((path) => supports(release, path));
const reaches = (a: Release, b: Release): boolean =>
  isAtLeast(describe(a).build, describe(b).build);

/** Whether the feature was there by the published data, and yet failed its probe. */
function wasFaulty({ release, patched, unavailable }: Measurement, id: string): boolean {
  return [...patched, ...unavailable].includes(id) && has(release, id);
}

/** The measurements of the same rendering engine as a release, oldest first. */
function relativesOf(release: Release, all: Measurement[]): Measurement[] {
  return all
    .filter((one) => describe(one.release).engine === describe(release).engine)
    .sort((a, b) => Number(reaches(a.release, b.release)) - Number(reaches(b.release, a.release)));
}

/**
 * Whether a release may have the feature and get it wrong. It shares the faults of all measurements
 * from the last real engine before it to the first one after. A profile shows only the faults on
 * record, so it cannot rule one out.
 */
function mayBeFaulty(release: Release, id: string, all: Measurement[]): boolean {
  const real = relativesOf(release, all).filter(({ emulated }) => !emulated);
  const before = real.findLast((one) => reaches(release, one.release));
  const after = real.find((one) => !reaches(release, one.release));
  const faulty = all.filter((one) => wasFaulty(one, id));
  if (before) {
    return relativesOf(release, faulty).some(
      (one) =>
        reaches(one.release, before.release) && (!after || reaches(after.release, one.release)),
    );
  }
  // Nothing rules a fault out here, so it has any but those that are peculiar to one other engine.
  const engines = new Set(faulty.map((one) => describe(one.release).engine));
  const isWidespread = engines.size > 1 && !PROBED_BY_NAME.includes(id);
  return isWidespread || engines.has(describe(release).engine);
}

function needs(release: Release, id: string, all: Measurement[]): boolean {
  return !has(release, id) || mayBeFaulty(release, id, all);
}

function isBeyondMending(release: Release, id: string, all: Measurement[]): boolean {
  const relatives = relativesOf(release, all);
  const nearest = relatives.findLast((one) => reaches(release, one.release)) ?? relatives[0];
  if (!nearest?.unavailable.includes(id)) return false;
  // iOS 12 has the `download` attribute and ignores it, which only its profile knows.
  const [browser, version] = nearest.release;
  const isEmulated =
    nearest.emulated && browser === release[0] && +version === parseInt(release[1]);
  return isEmulated || !has(release, id);
}

/** The engines and profiles closest in date. The newest also stands in for all later releases. */
function standInsFor(release: Release, all: Measurement[]): string[] {
  const relatives = relativesOf(release, all);
  const newest = relatives.at(-1);
  if (newest && reaches(release, newest.release)) release = newest.release;
  const distanceOf = (one: Measurement): number =>
    Math.abs(describe(one.release).time - describe(release).time);
  const least = Math.min(MAX_DISTANCE, ...relatives.map(distanceOf));
  return relatives.filter((one) => distanceOf(one) === least).map(({ name }) => name);
}

function dataOf(browser: string, all: Measurement[]): BrowserData {
  const versions = versionsOf(browser);

  /** For each id that some version is true of, the version after the last such one, or null. */
  function until(isTrue: typeof needs): Record<string, string | null> {
    const entries = ids.flatMap((id) => {
      const last = versions.findLastIndex((version) => isTrue([browser, version], id, all));
      return last < 0 ? [] : [[id, versions[last + 1] ?? null]];
    });
    return Object.fromEntries(entries);
  }

  const standIns = versions
    .map((from) => ({ from, names: standInsFor([browser, from], all) }))
    .filter(({ names }, index, list) => String(names) !== String(list[index - 1]?.names));
  return { neededBefore: until(needs), unavailableBefore: until(isBeyondMending), standIns };
}

/** The other features that a feature's built entry installs. */
function basesOf(id: string): string[] {
  const { installation } = createRequire(import.meta.url)(`blobwright/features/${id}`);
  installation.uninstall();
  const probed = [...installation.patched, ...installation.native, ...installation.unavailable];
  return ids.filter((other) => other !== id && probed.includes(other));
}

/** Joins the published data with our measurements. */
export function makeTable(measurements: Measurement[]): Table {
  const imports = ids
    .filter((id) => id !== 'ReadableStream')
    .map((id) => [id, id.startsWith('es5/') ? [] : basesOf(id)]);
  const browsers = Object.entries(BROWSERS).map(([name, id]) => [name, dataOf(id, measurements)]);
  return { imports: Object.fromEntries(imports), browsers: Object.fromEntries(browsers) };
}
