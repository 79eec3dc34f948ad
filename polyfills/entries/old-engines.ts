// Installs what `auto` leaves out, and adds it to the `installation` of `auto`.
import { installFeatures } from '../install.ts';
import { furtherFeatures } from '../standard/index.ts';
import { installation } from './auto.ts';

const further = installFeatures(furtherFeatures);
const { uninstall } = installation;

installation.patched.push(...further.patched);
installation.native.push(...further.native);
installation.unavailable.push(...further.unavailable);
installation.uninstall = () => {
  further.uninstall();
  uninstall();
};
