import { encodeUTF8 } from '../../../adapters/convert/text.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { bytesOf, isArrayBuffer, isBlob, isView } from '../../../adapters/platform/values.ts';
import { createLayout } from '../../../adapters/save/common/layout.ts';
import { withFileStreamMethods } from '../../../adapters/save/common/file-stream-methods.ts';
import { hasNode, nodeModule } from '../node.ts';
import { reportToCaptures } from './observers.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** As a browser does, it copies bytes and takes any other value for text. */
async function copyOf(scope: Scope, data: unknown): Promise<Bytes> {
  if (isView(data) || isArrayBuffer(data)) return bytesOf(data).slice();
  if (!isBlob(data, scope)) return encodeUTF8(String(data));
  const buffer = await data.arrayBuffer();
  return new Uint8Array(buffer);
}

function required<Value>(value: Value | null | undefined, name: string): Value {
  if (value == null) throw new TypeError(`Cannot write: the command has no \`${name}\``);
  return value;
}

/** A FileSystemWritableFileStream that starts with `initial`, and gives its bytes to `onClose`. */
function createWritable(scope: Scope, initial: Bytes, onClose: (bytes: Bytes) => void): object {
  const layout = createLayout<Bytes>();
  const seek = (position: number): void => layout.edit({ type: 'seek', position });
  layout.write(initial, initial.length);
  seek(0);

  // Jest hides Node's web streams from the window, and happy-dom has `stream.Writable` by this name.
  const { WritableStream: Writable } =
    hasNode && isSimulatedDOM(scope) ? nodeModule('stream/web') : scope;
  const stream = new Writable<FileSystemWriteChunkType>({
    async write(chunk) {
      const isCommand = !isBlob(chunk, scope) && 'type' in Object(chunk);
      const { type, data, position, size } = (isCommand ? chunk : { data: chunk }) as WriteParams;
      if (type === 'truncate') return layout.edit({ type, size: required(size, 'size') });
      if (type === 'seek') return seek(required(position, 'position'));
      const bytes = await copyOf(scope, required(data, 'data'));
      if (position != null) seek(position);
      layout.write(bytes, bytes.length);
    },
    close() {
      const bytes = new Uint8Array(layout.size());
      let start = 0;
      for (const { chunk, offset, length } of layout.pieces()) {
        if (chunk) bytes.set(chunk.subarray(offset, offset + length), start);
        start += length;
      }
      onClose(bytes);
    },
  });
  return withFileStreamMethods(stream);
}

/**
 * A stand-in for the handle of a picked file. Closing one of its writables replaces the file, and
 * counts as a download for each capture that runs.
 */
export function createFileHandle(scope: Scope, initial: File): FileSystemFileHandle {
  const { name, type } = initial;
  let file = initial;
  const granted = async (): Promise<PermissionState> => 'granted';
  const handle = {
    kind: 'file',
    name,
    getFile: async () => file,
    isSameEntry: async (other: unknown) => other === handle,
    queryPermission: granted,
    requestPermission: granted,
    async createWritable({ keepExistingData }: FileSystemCreateWritableOptions = {}) {
      return createWritable(scope, await copyOf(scope, keepExistingData ? file : ''), (bytes) => {
        file = new scope.File([bytes], name, { type });
        reportToCaptures(scope).onDownload(file);
      });
    },
  };
  return handle as unknown as FileSystemFileHandle;
}
