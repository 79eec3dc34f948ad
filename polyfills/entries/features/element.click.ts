import { installWithBases, type Installation } from '../../install.ts';
import { elementClick } from '../../standard/dom/element-click.ts';

export const installation: Installation = installWithBases(elementClick);
