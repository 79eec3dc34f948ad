import type { SaveOptions, Source } from '../common/types.ts';
import type { Eventually } from '../common/eventually.ts';

/** A kind of data that can be saved. */
export interface Kind<Data = unknown, Content = Source['content']> {
  is(data: unknown, options?: SaveOptions): boolean;
  /** The data's own name and type, such as a File's. */
  describe?(data: Data, options: SaveOptions): { name?: string; type?: string };
  /** `options.type` is already the type that the file will have. */
  open(data: Data, options: SaveOptions): Eventually<Content>;
}
