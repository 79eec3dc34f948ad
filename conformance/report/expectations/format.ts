/** Cases that are known to fail with the polyfills loaded, each of them on each named target. */
export interface ExpectedFailure {
  reason: string;
  /** Names of engines and profiles. */
  on: string[];
  /** Ids of cases. */
  cases: string[];
  /** Matches more ids. Only Blobwright's own tables have this. */
  matching?: RegExp;
  /** They may also hang or crash the engine. */
  lost?: true;
}

/** The content of an expectations file. */
export interface Expectations {
  version: 1;
  failures: ExpectedFailure[];
}

/** Why a case is expected to fail on an engine or profile, if it is. */
export function reasonFor(
  { failures }: Expectations,
  id: string,
  target: string,
  lost = false,
): string | undefined {
  const listed = failures.filter(
    ({ on, cases, matching }) => on.includes(target) && (cases.includes(id) || matching?.test(id)),
  );
  return listed.find((entry) => entry.lost || !lost)?.reason;
}
