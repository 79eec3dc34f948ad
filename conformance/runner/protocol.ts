// What the harness in an engine and the runner say to each other, as JSON over HTTP or a WebSocket.
// The page posts a Report to `next`, as a long poll. The reply is the next case to run.
import type { Case, Host, Need } from '../cases/kit/types.ts';
import type { CaseResult, Run } from '../report/results.ts';

export type { PageManifest } from '../engines/embedders/runtime.ts';

export interface PageSettings {
  /** The URL of the page's folder. */
  base: string;
  engine: string;
  profile: string | null;
  seed?: number;
  runs?: number;
}

/** A part of Blobwright that no standard asks of a user's scripts. */
export type Extra = 'retired features' | 'registry';

/** What a page says once its scripts have run. */
export interface Greeting {
  /** The needs that it can't meet. */
  lacks: Need[];
  /** What its scripts threw. */
  errors: string[];
  /** Those that its scripts have installed. */
  extras?: Extra[];
  installation?: Run['installation'];
}

export interface Report {
  greeting?: Greeting;
  results?: CaseResult[];
  /** Earlier cases of this page that had passed, and in which a check has failed since. */
  late?: CaseResult[];
  /** The page may be in any state, as after a case that timed out, and must not be reused. */
  needsNewPage?: boolean;
}

export interface CaseToRun {
  id: string;
  timeout: number;
  /** Milliseconds to wait after its body, for a check or a download that it did not wait for. */
  linger?: number;
}

/** Runs one case in the page. */
export type Performer = (order: CaseToRun, report: (outcome: Report) => void) => void;

export type HostMethod = keyof Host;

/** The answer to a call of the host. */
export interface HostReply {
  value?: unknown;
  error?: string;
}

/** The attribute that marks the input into which the host is to put files. */
export const UPLOAD_MARK = 'data-blobwright-upload';

/** What the toolkit's scripts find on the global object of a page. */
export interface HarnessGlobal {
  blobwrightHarness: {
    noteError(error: unknown, script?: string): void;
    errors: string[];
  };
  blobwrightCases?: { definedCases: Case[] };
}
