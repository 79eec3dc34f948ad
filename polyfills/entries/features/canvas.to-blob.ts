import { installFeatures, type Installation } from '../../install.ts';
import { canvasToBlob } from '../../standard/dom/canvas-to-blob.ts';

export const installation: Installation = installFeatures([canvasToBlob]);
