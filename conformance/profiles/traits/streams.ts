import { wrapConstructor, type Trait } from '../edit.ts';

/** Safari's ReadableStream takes no byte source, and cannot be iterated. */
export const noByteStreams: Trait = () => {
  for (const key of Object.getOwnPropertySymbols(ReadableStream.prototype)) {
    if (key.description === 'Symbol.asyncIterator')
      Reflect.deleteProperty(ReadableStream.prototype, key);
  }
  wrapConstructor('ReadableStream', (Original, [source, strategy]) => {
    if (Object(source).type === 'bytes')
      throw new TypeError('ReadableByteStreamController is not implemented');
    return new Original(source, strategy);
  });
};
