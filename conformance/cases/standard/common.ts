import type { CaseOptions } from '../kit/types.ts';

/** The options of a case about a section of the File API, which needs no DOM. */
export function fileAPI(section: string, more: CaseOptions = {}): CaseOptions {
  return {
    spec: 'https://w3c.github.io/FileAPI/#' + section,
    needs: ['typed-arrays'],
    alsoInWorker: true,
    ...more,
  };
}

/** The same for a case that runs in a page alone. */
export function inPage(section: string, ...needs: NonNullable<CaseOptions['needs']>): CaseOptions {
  return fileAPI(section, { needs: needs.concat('document', 'typed-arrays'), alsoInWorker: false });
}

export function blobOf(bytes: number[], type = ''): Blob {
  return new Blob([new Uint8Array(bytes).buffer], { type });
}

export function arrayOf(bytes: Uint8Array): number[] {
  return [].slice.call(bytes);
}
