import { installFeatures, type Installation } from '../../install.ts';
import { streamAsyncIterator } from '../../standard/blob/stream-iterator.ts';

export const installation: Installation = installFeatures([streamAsyncIterator]);
