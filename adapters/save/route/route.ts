import type { SaveOptions, SaveVia, WholeFile } from '../common/types.ts';

/** A way for a whole file to reach the person. */
export interface Route<Content = Blob> {
  via: SaveVia;
  /** It takes the text that IE 9 has in the place of a Blob. */
  takesText?: boolean;
  isOpen(options: SaveOptions): boolean;
  /**
   * Throws or rejects if the file cannot go this way. The routes of `saveAs` must work without
   * Promise, so they tell of a failure that comes later through `fail`.
   */
  send(file: WholeFile<Content>, options: SaveOptions, fail: (error: Error) => void): unknown;
}
