import { installFeatures, type Installation } from '../../install.ts';
import { urlObjectURLs } from '../../standard/url/object-urls.ts';
import { urlRegistry } from '../../standard/url/registry.ts';

export const installation: Installation = installFeatures([urlObjectURLs, urlRegistry]);
