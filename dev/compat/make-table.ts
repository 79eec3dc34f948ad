import { createRequire } from 'node:module';
import type { BrowserData, Table } from '../../conformance/compat/table.ts';
import { isAtLeast } from '../../conformance/engines/system/version.ts';
import type { Measurement } from './measure.ts';
import { describe, supports, versionsOf } from './published.ts';
import { BROWSERS, FIXED_IN, NATIVE_APIS, ORDINARY_FAULTS, type Release } from './sources.ts';

/** How far apart their releases may be for an engine to stand in for a browser: 18 months. */
const MAX_DISTANCE = 548 * 86_400_000;

const ids = Object.keys(NATIVE_APIS);
const has = (release: Release, id: string): boolean =>
  NATIVE_APIS[id]!.every((path) => supports(release, path));
const reaches = (a: Release, b: Release): boolean =>
  isAtLeast(describe(a).build, describe(b).build);

/** The measurements of the same rendering engine as a release, oldest first. */
function relativesOf(release: Release, all: Measurement[]): Measurement[] {
  return all
    .filter((one) => describe(one.release).engine === describe(release).engine)
    .sort((a, b) => Number(reaches(a.release, b.release)) - Number(reaches(b.release, a.release)));
}

/** The engines and profiles closest in date. The newest also stands in for all later releases. */
function standInsFor(release: Release, all: Measurement[]): Measurement[] {
  const relatives = relativesOf(release, all);
  const newest = relatives.at(-1);
  if (newest && reaches(release, newest.release)) release = newest.release;
  const distanceOf = (one: Measurement): number =>
    Math.abs(describe(one.release).time - describe(release).time);
  const least = Math.min(MAX_DISTANCE, ...relatives.map(distanceOf));
  return relatives.filter((one) => distanceOf(one) === least);
}

function isFixed(release: Release, id: string): boolean {
  const fix = FIXED_IN[id];
  return !!fix && describe(fix).engine === describe(release).engine && reaches(release, fix);
}

type Test = (release: Release, id: string, all: Measurement[]) => boolean;

/** Whether a release lacks a feature, or one of its stand-ins had it and showed a fault that counts. */
function needs(counts: (id: string, standIn: string) => unknown): Test {
  return (release, id, all) =>
    !has(release, id) ||
    (!isFixed(release, id) &&
      standInsFor(release, all).some(
        (one) => one.patched.includes(id) && has(one.release, id) && counts(id, one.name),
      ));
}

const isBeyondMending: Test = (release, id, all) => {
  const relatives = relativesOf(release, all);
  const nearest = relatives.findLast((one) => reaches(release, one.release)) ?? relatives[0];
  if (!nearest?.unavailable.includes(id)) return false;
  // iOS 12 has the `download` attribute and ignores it, which only its profile knows.
  const [browser, version] = nearest.release;
  const isEmulated =
    nearest.emulated && browser === release[0] && +version === parseInt(release[1]);
  return !has(release, id) || (isEmulated && has(nearest.release, id));
};

function dataOf(browser: string, all: Measurement[]): BrowserData {
  const versions = versionsOf(browser);

  /** For each id that some version is true of, the version after the last such one, or null. */
  function until(isTrue: Test): Record<string, string | null> {
    const entries = ids.flatMap((id) => {
      const last = versions.findLastIndex((version) => isTrue([browser, version], id, all));
      return last < 0 ? [] : [[id, versions[last + 1] ?? null]];
    });
    return Object.fromEntries(entries);
  }

  const neededBefore = until(needs((id, standIn) => ORDINARY_FAULTS[id]?.includes(standIn)));
  const strictBefore = Object.entries(until(needs(() => true)));
  return {
    neededBefore,
    strictBefore: Object.fromEntries(strictBefore.filter(([id, end]) => end !== neededBefore[id])),
    unavailableBefore: until(isBeyondMending),
    standIns: versions
      .map((from) => ({ from, names: standInsFor([browser, from], all).map(({ name }) => name) }))
      .filter(({ names }, index, list) => String(names) !== String(list[index - 1]?.names)),
  };
}

/** The name of each feature in the built `blobwright/features`, in the order of installation. */
function featureNames(): Record<string, string> {
  const require = createRequire(import.meta.url);
  const exported = Object.entries<{ id?: string }>(require('blobwright/features'));
  const { unavailable } = require('blobwright/polyfills').install({ scope: Object.freeze({}) });
  const nameOf = (id: string): string => exported.find(([, one]) => one.id === id)![0];
  return Object.fromEntries(unavailable.map((id: string) => [id, nameOf(id)]));
}

/** Joins the published data with our measurements. */
export function makeTable(measurements: Measurement[]): Table {
  const browsers = Object.entries(BROWSERS).map(([name, id]) => [name, dataOf(id, measurements)]);
  return { names: featureNames(), browsers: Object.fromEntries(browsers) };
}
