import { installFeatures, type Installation } from '../../install.ts';
import { blobConstructor } from '../../standard/blob/constructor.ts';
import { blobXHR } from '../../standard/network/xhr.ts';
import { urlObjectURLs } from '../../standard/url/object-urls.ts';
import { urlRegistry } from '../../standard/url/registry.ts';

export const installation: Installation = installFeatures([
  blobConstructor,
  urlObjectURLs,
  urlRegistry,
  blobXHR,
]);
