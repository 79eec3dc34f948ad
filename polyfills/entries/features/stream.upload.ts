import { installFeatures, type Installation } from '../../install.ts';
import { streamUpload } from '../../standard/network/stream-upload.ts';

export const installation: Installation = installFeatures([streamUpload]);
