export type Mode = 'native' | 'polyfilled';
export type Status = 'pass' | 'fail' | 'skip';
/** What a case tests: a standard, a retired vendor API, Blobwright's own, or a user's code. */
export type Api = 'standard' | 'retired' | 'blobwright' | 'custom';

/** How the message of a result with `lost` starts. */
export const ENGINE_LOST = 'The engine was lost in this case';

export interface CaseResult {
  id: string;
  status: Status;
  /** Why it failed or was skipped. */
  message?: string;
  /** The two sides of the comparison that failed, as text. */
  expected?: string;
  actual?: string;
  /** It passes natively, and not in this polyfilled run. */
  harm?: true;
  /** The engine hung or crashed in it. */
  lost?: true;
  /** It was skipped because no standard asks it of injected scripts. That is no harm. */
  unasked?: true;
  /** How long the case took, in milliseconds. */
  duration?: number;
}

/** All cases on one engine or profile, in one mode. */
export interface Run {
  engine: string;
  engineVersion: string;
  /** The old browser that the engine emulated, if any. */
  profile: string | null;
  mode: Mode;
  /** The options asked for this engine or profile, so it must check something. */
  named?: true;
  /** Why the engine did not start or did not finish. */
  error?: string;
  /** What Blobwright did in a page of a polyfilled run, as lists of feature ids. */
  installation?: Record<'patched' | 'native' | 'unavailable', string[]>;
  results: CaseResult[];
}

/** The content of `results.json`. */
export interface Results {
  version: 1;
  /** Which part of a sharded run this is, counted from 1. `choice` is a hash that all parts share. */
  shard?: { index: number; count: number; choice?: string };
  /** Links to the standard, by case id. */
  specs?: Record<string, string>;
  /** The API that the cases test, by the part of their ids before the slash. */
  apis: Record<string, Api>;
  /** With `--targets`: each browser, and the engines or profiles that stood in for it, as `a, b`. */
  standIns?: Record<string, string | null>;
  runs: Run[];
}
