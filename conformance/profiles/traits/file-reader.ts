import { define, without, words, wrap, wrapConstructor, type Trait } from '../edit.ts';
import { ProgressEvent, WeakMap } from '../natives.ts';

const { setPrototypeOf } = Object;
const { set: remember } = WeakMap.prototype;

const FILE_ERROR_CODES: Record<string, [constant: string, code: number]> = {
  NotFoundError: ['NOT_FOUND_ERR', 1],
  SecurityError: ['SECURITY_ERR', 2],
  AbortError: ['ABORT_ERR', 3],
  NotReadableError: ['NOT_READABLE_ERR', 4],
  EncodingError: ['ENCODING_ERR', 5],
};

/** Makes `reader.error` an object of an interface that is not an Error, with the given fields. */
function errorsAre(name: string, constants: object, fieldsOf: (error: Error) => object): Trait {
  function Interface(): never {
    throw new TypeError('Illegal constructor');
  }
  Object.assign(Interface, constants);
  Object.assign(Interface.prototype, constants, { [Symbol.toStringTag]: name });
  const { assign } = Object;
  const converted = new WeakMap<Error, object>();
  const recall = WeakMap.prototype.get.bind(converted);

  return () => {
    define(name, Interface);
    const convert = (original: () => Error | null) =>
      function (this: FileReader) {
        const error = original.call(this);
        if (error && !recall(error)) {
          remember.call(
            converted,
            error,
            assign(Object.create(Interface.prototype), fieldsOf(error)),
          );
        }
        return error && recall(error);
      };
    wrap('FileReader#error', convert, 'get');
  };
}

/** A name, and no message or code. */
export const readErrorsAreDOMErrors: Trait = errorsAre('DOMError', {}, ({ name }) => ({ name }));

/** A code, and no name or message. */
export const readErrorsAreFileErrors: Trait = errorsAre(
  'FileError',
  Object.fromEntries(Object.values(FILE_ERROR_CODES)),
  ({ name }) => ({ code: FILE_ERROR_CODES[name]?.[1] ?? 4 }),
);

/** Firefox before 79 fires `loadstart` before the read method returns. */
export const synchronousLoadstart: Trait = () => {
  wrapConstructor('FileReader', (Original) => {
    const reader = new Original() as FileReader;
    reader.addEventListener(
      'loadstart',
      (event) => event.isTrusted && event.stopImmediatePropagation(),
      true,
    );
    return reader;
  });
  for (const method of words('readAsArrayBuffer readAsBinaryString readAsDataURL readAsText')) {
    wrap<(blob: Blob) => void>(
      `FileReader#${method}`,
      (read) =>
        function (this: FileReader, blob) {
          read.apply(this, arguments as never);
          const progress = { lengthComputable: true, total: blob.size };
          this.dispatchEvent(new ProgressEvent('loadstart', progress));
        },
    );
  }
};

/** WebKit 534 has the `on…` handlers alone. */
export const readerHasNoListeners: Trait = () => {
  setPrototypeOf(FileReader.prototype, Object.prototype);
};

export const noReadAsBinaryString: Trait = without(
  'FileReader#readAsBinaryString FileReaderSync#readAsBinaryString',
);
