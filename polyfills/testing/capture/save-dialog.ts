import type { Scope } from '../../../adapters/platform/scope.ts';
import type { DialogOptions } from '../../../adapters/read/pick/dialog-options.ts';
import { typeFromName } from '../../../adapters/save/names/media-types.ts';
import { isMock } from '../../patcher.ts';
import { createHandle } from '../input/handles.ts';
import { checkPickerOptions } from '../input/picker-options.ts';
import type { Observer } from './observers.ts';
import { wrapMethod } from './wrap-method.ts';

type SaveDialogOptions = DialogOptions & { suggestedName?: string };

const METHOD = 'showSaveFilePicker';

/**
 * Answers `showSaveFilePicker` as a user who accepts the suggested name would, until the result is
 * called. The method is added where it is missing, since an app may have no other way to save.
 */
export function answerSaveDialog(scope: Scope, observer: Observer): () => void {
  async function showSaveFilePicker(options: SaveDialogOptions = {}): Promise<FileSystemHandle> {
    checkPickerOptions(options);
    const { suggestedName, types } = options;
    const [accepted, extensions = []] = Object.entries(types?.[0]?.accept ?? {})[0] ?? [];
    const name = suggestedName || `download${[extensions].flat()[0] ?? ''}`;
    const type = typeFromName(name) ?? (accepted?.includes('*') ? undefined : accepted);
    observer.onMiss(`${METHOD} for "${name}", whose file counts once its writable is closed`);
    return createHandle(scope, { name, path: name, file: new scope.File([], name, { type }) });
  }

  const existing = Reflect.get(scope, METHOD);
  if (isMock(existing)) return () => {};
  if (existing)
    return wrapMethod<Scope, [SaveDialogOptions?]>(scope, METHOD, (_window, _proceed, options) =>
      showSaveFilePicker(options),
    );
  Reflect.set(scope, METHOD, showSaveFilePicker);
  return () => {
    if (Reflect.get(scope, METHOD) === showSaveFilePicker) Reflect.deleteProperty(scope, METHOD);
  };
}
