import type { Results, Run } from './results.ts';
import { groupBy } from './group-by.ts';
import { inOrder } from './order.ts';
import { labelOf } from './places.ts';

function refuse(reason: string): never {
  throw new Error(`Cannot merge: ${reason}`);
}

function checkShards(parts: Results[]): void {
  const shards = parts.flatMap(({ shard, runs }) => (shard ? { ...shard, runs } : []));
  if (shards.length === 0) return;
  if (shards.length < parts.length) refuse('some files are shards, and others are whole runs');

  const counts = [...new Set(shards.map(({ count }) => count))];
  if (counts.length > 1) refuse(`the shards come from splits into ${counts.join(' and ')}`);
  const [count] = counts as [number];

  const indexes = new Set<number>();
  for (const { index } of shards) {
    if (indexes.has(index)) refuse(`shard ${index}/${count} is given twice`);
    indexes.add(index);
  }
  for (let index = 1; index <= count; index++) {
    if (!indexes.has(index)) refuse(`shard ${index}/${count} is missing`);
  }

  const places = parts.flatMap(({ runs }) => runs.map(labelOf));
  for (const { index, runs, choice } of shards) {
    const lacking = places.find((place) => !runs.map(labelOf).includes(place));
    if (lacking) refuse(`shard ${index}/${count} did not run on ${lacking}, and another did`);
    if (choice !== shards[0]!.choice)
      refuse('the shards ran with different cases, scripts or seeds; give all the same options');
  }
}

function joinDistinct(texts: (string | undefined)[], separator: string): string {
  return [...new Set(texts.filter(Boolean))].sort().join(separator);
}

/** Joins the pieces of one engine's run in one mode. */
function joinRuns(pieces: [Run, ...Run[]]): Run {
  const [first] = pieces;
  const results = pieces.flatMap((piece) => piece.results);
  const ids = new Set<string>();
  for (const { id } of results) {
    if (ids.has(id)) refuse(`${id} has two ${first.mode} results on ${labelOf(first)}`);
    ids.add(id);
  }
  const engineVersion = joinDistinct(
    pieces.map((piece) => piece.engineVersion),
    ', ',
  );
  const error = joinDistinct(
    pieces.map((piece) => piece.error),
    '; ',
  );
  return { ...Object.assign({}, ...pieces), engineVersion, ...(error && { error }), results };
}

/** Joins all the shards of one run, or whole runs that have no result in common. */
export function mergeResults(parts: Results[]): Results {
  if (parts.length === 0) refuse('no results are given');
  checkShards(parts);

  const runs = parts.flatMap((part) => part.runs);
  // Where one part had no stand-in for a browser and another had, the browser was tested.
  const standIns = parts
    .flatMap(({ standIns = {} }) => Object.entries(standIns))
    .sort(([, a], [, b]) => Number(!!a) - Number(!!b));
  return inOrder({
    version: 1,
    specs: Object.fromEntries(parts.flatMap(({ specs = {} }) => Object.entries(specs))),
    apis: Object.fromEntries(parts.flatMap(({ apis }) => Object.entries(apis))),
    standIns: Object.fromEntries(standIns),
    runs: groupBy(runs, ({ engine, profile, mode }) => [engine, profile, mode]).map(joinRuns),
  });
}
