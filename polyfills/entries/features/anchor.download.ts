import { installWithBases, type Installation } from '../../install.ts';
import { anchorDownload } from '../../standard/dom/anchor-download.ts';

export const installation: Installation = installWithBases(anchorDownload);
