import { expect, onTestFinished, test } from 'vitest';
import { installFeatures } from '../../install.ts';
import { call } from '../file-system/test-support.ts';
import { fileErrors } from './file-error.ts';

test.runIf(window.webkitRequestFileSystem)(
  'changes the codes of the sandboxed file system, and not those of the private one',
  async () => {
    onTestFinished(installFeatures([fileErrors]).uninstall);
    const { root } = await call(window, 'webkitRequestFileSystem', 0, 0);
    const folder = await navigator.storage.getDirectory();
    const errors = [call(root, 'getFile', 'absent', {}), folder.getFileHandle('absent')];
    const codes = await Promise.all(errors.map((one) => one.catch(({ code }) => code)));
    expect(codes).toEqual([FileError.NOT_FOUND_ERR, DOMException.NOT_FOUND_ERR]);
  },
);
