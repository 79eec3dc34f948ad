import type { Results } from '../../conformance/index.ts';
import { releaseOf, type Release } from './sources.ts';

/** What the probes found in one engine or profile. */
export interface Measurement {
  name: string;
  emulated: boolean;
  release: Release;
  patched: string[];
  unavailable: string[];
}

/** The probes' findings in a run of the matrix, for each engine and profile that is a browser. */
export function measurementsIn({ runs }: Results): Measurement[] {
  return runs.flatMap(({ engine, engineVersion, profile, installation }) => {
    const name = profile ?? engine;
    const release = releaseOf(name, engineVersion);
    if (!release || !installation) return [];
    // The probes ran in a page, and only workers have FileReaderSync.
    // Debian builds WPE WebKit without the `download` attribute, which Safari has.
    const isEvidence = (id: string): boolean =>
      id !== 'file-reader.sync' && !(name === 'wpe' && id === 'anchor.download');
    const unavailable = installation.unavailable.filter(isEvidence);
    return { name, emulated: !!profile, release, patched: installation.patched, unavailable };
  });
}
