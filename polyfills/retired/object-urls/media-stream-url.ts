import { registryOf, remember } from '../../../adapters/object-url/registry.ts';
import { brandOf } from '../../../adapters/platform/values.ts';
import { objectURLs } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { blobIn } from '../blobs/blob-in.ts';
import { defineWrapper } from '../members.ts';
import { specialURLs } from './special-urls.ts';

type Create = (source: Blob | MediaSource | MediaStream) => string;

/** Makes `video.src = URL.createObjectURL(mediaStream)` work, by setting `srcObject`. */
export const mediaStreamURL: Feature = {
  id: 'retired.media-stream-url',
  probe(scope) {
    const urls = objectURLs(scope)!;
    const url = (urls.createObjectURL as Create)(new scope.MediaStream());
    urls.revokeObjectURL(url);
    return url;
  },
  requires: (scope) =>
    objectURLs(scope) && scope.MediaStream && 'srcObject' in scope.HTMLMediaElement.prototype,
  install(scope, patch) {
    const urls = objectURLs(scope)!;
    const create = urls.createObjectURL as Create;
    const special = specialURLs(scope, patch, false);
    defineWrapper(patch, urls, 'createObjectURL', (...args: [source: MediaStream]) => {
      const [source] = args;
      // Firefox 153 tags a canvas's stream `CanvasCaptureMediaStream`, and happy-dom 21 sets no
      // `toStringTag`.
      const isStream = /MediaStream$/.test(brandOf(source)) || source instanceof scope.MediaStream;
      if (!isStream) return create.apply(urls, args);
      // Use an empty Blob to get a unique same-origin URL for the stream.
      const url = create.call(urls, blobIn(scope, []));
      special.add(url, source);
      const registry = registryOf(scope);
      if (registry.entries.get(url)) remember(registry, url, source);
      return url;
    });
  },
};
