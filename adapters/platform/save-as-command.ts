import { globalScope } from './scope.ts';
import { vendorSaveBlob } from './vendor.ts';

/** Whether `execCommand('SaveAs')` is the one way to save, as in IE 9. */
export function needsSaveAsCommand(): boolean {
  const page = globalScope.document as (Document & { documentMode?: number }) | undefined;
  try {
    return !vendorSaveBlob() && !!(page?.documentMode || page?.queryCommandSupported('SaveAs'));
  } catch {
    // Old Firefox throws for a command that it does not know.
    return false;
  }
}
