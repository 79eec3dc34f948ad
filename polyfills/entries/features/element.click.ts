import { installFeatures, type Installation } from '../../install.ts';
import { elementClick } from '../../standard/dom/element-click.ts';

export const installation: Installation = installFeatures([elementClick]);
