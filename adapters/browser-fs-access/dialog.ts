import { globalScope } from '../platform/scope.ts';
import type { DialogOptions, FileTypeGroup } from '../read/pick/dialog-options.ts';
import { essenceOf } from '../read/type/parse-accept.ts';
import type { CoreFileOptions, FirstCoreFileOptions } from './types.ts';

/** The options of a dialog, alone or followed by more groups of types. */
export type Groups<First> = First | [First, ...CoreFileOptions[]];

function hasPickers(): boolean {
  try {
    // This throws in a frame of another origin, where the pickers refuse to open.
    return 'showOpenFilePicker' in globalScope && !!(globalScope.top || globalScope).document;
  } catch {
    return false;
  }
}

/** Whether the dialogs give file handles here. */
export const supported: boolean = /* @__PURE__ */ hasPickers();

export function firstOf<First>(options: Groups<First>): First {
  return Array.isArray(options) ? options[0] : options;
}

function groupOf(options: CoreFileOptions, dataType?: string): FileTypeGroup {
  const { description, mimeTypes, extensions } = options;
  const dotted = (extensions || []).filter(Boolean).map((name) => name.replace(/^\.?/, '.'));
  const types = mimeTypes?.length ? mimeTypes : [dataType || '*/*'];
  const accept: FileTypeGroup['accept'] = {};
  for (const type of types) accept[essenceOf(type)] = dotted;
  // Chromium on Linux has refused a group without a description.
  // https://github.com/GoogleChromeLabs/browser-fs-access/issues/118
  return { description: description || 'Files', accept };
}

/** `dataType` is the type of the data to save, for groups that name none. */
export function dialogOf(
  options: Groups<FirstCoreFileOptions>,
  dataType?: string,
): DialogOptions & { types: FileTypeGroup[] } {
  const { id, startIn, excludeAcceptAllOption } = firstOf(options);
  const types = ([] as CoreFileOptions[]).concat(options).map((one) => groupOf(one, dataType));
  return { id, startIn, excludeAcceptAllOption, types };
}
