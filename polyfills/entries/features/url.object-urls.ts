import { installFeatures, type Installation } from '../../install.ts';
import { urlObjectURLs } from '../../standard/url/object-urls.ts';

export const installation: Installation = installFeatures([urlObjectURLs]);
