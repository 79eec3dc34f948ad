import type { CaseContext, Need } from '../kit/types.ts';

/** One load. Scripts that wrap a property often forget the attribute, so both are tried. */
export interface Attempt {
  t: CaseContext;
  url: string;
  byAttribute: boolean;
}

/** Something that loads a URL: a row of element-consumers.ts or script-consumers.ts. */
export interface Consumer {
  /** Its case is `url.object-urls/is-<name>-source`. */
  name: string;
  /** Where HTML describes it. */
  section: string;
  needs?: Need[];
  /** A feature that not every engine has, and a test for it that uses no Blob. */
  requires?: [name: string, isPresent: (t: CaseContext) => unknown];
  content: () => Blob;
  /** Loads the URL, and tells whether the content took effect. */
  loads: (attempt: Attempt) => Promise<boolean>;
  /** Engines fire no event when it fails to load. */
  failsSilently?: boolean;
  /** The profiles emulate it. */
  emulated?: boolean;
}

export const textOf = (type: string, text: string) => (): Blob => new Blob([text], { type });
