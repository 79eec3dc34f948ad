import { isBlob } from '../../../adapters/platform/values.ts';
import { objectURLs } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { blobIn } from '../blobs/blob-in.ts';
import { defineWrapper } from '../members.ts';
import { specialURLs } from './special-urls.ts';

type Create = (source: Blob, options?: { oneTimeOnly?: boolean } | null) => string;

/** IE's `createObjectURL(blob, { oneTimeOnly: true })`: a URL that its first load revokes. */
export const oneTimeOnly: Feature = {
  id: 'retired.one-time-only',
  probe(scope) {
    const urls = objectURLs(scope)!;
    let asked = false;
    const options = Object.defineProperty({}, 'oneTimeOnly', { get: () => !(asked = true) });
    urls.revokeObjectURL((urls.createObjectURL as Create)(blobIn(scope, []), options));
    return asked;
  },
  requires: (scope) => objectURLs(scope),
  install(scope, patch) {
    const urls = objectURLs(scope)!;
    const create: Create = urls.createObjectURL;
    const special = specialURLs(scope, patch, true);
    defineWrapper(patch, urls, 'createObjectURL', (...args: Parameters<Create>) => {
      const [source, options] = args;
      const url = create.apply(urls, args);
      if (options?.oneTimeOnly && isBlob(source, scope)) special.add(url, source);
      return url;
    });
  },
};
