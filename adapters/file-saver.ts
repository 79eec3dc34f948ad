import { saveAs as plainSaveAs, type FileSaverOptions } from './save/save-as.ts';

/**
 * A stand-in for the module `file-saver`, whose default export is the function and also holds it.
 *
 * @example
 * import FileSaver, { saveAs } from 'blobwright/file-saver';
 * saveAs(blob, 'report.pdf');
 * FileSaver.saveAs(blob, 'report.pdf');
 */
const saveAs = plainSaveAs as SaveAs;
saveAs.saveAs = saveAs;

type SaveAs = typeof plainSaveAs & { saveAs: SaveAs };

type Options = FileSaverOptions;

// Code written for @types/file-saver names the options `FileSaver.FileSaverOptions`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace saveAs {
  type FileSaverOptions = Options;
}

export { saveAs, saveAs as default, type FileSaverOptions };
