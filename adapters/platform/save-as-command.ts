import { globalScope } from './scope.ts';
import { vendorSaveBlob } from './vendor.ts';

/** Whether `execCommand('SaveAs')` is the one way to save, as in IE 9. */
export function needsSaveAsCommand(): boolean {
  try {
    return !vendorSaveBlob() && globalScope.document.queryCommandSupported('SaveAs');
  } catch {
    // There is no page, or it is old Firefox, which throws for a command that it does not know.
    return false;
  }
}
