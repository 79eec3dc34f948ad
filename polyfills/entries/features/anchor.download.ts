import { installFeatures, type Installation } from '../../install.ts';
import { anchorDownload } from '../../standard/dom/anchor-download.ts';
import { urlRegistry } from '../../standard/url/registry.ts';

export const installation: Installation = installFeatures([urlRegistry, anchorDownload]);
