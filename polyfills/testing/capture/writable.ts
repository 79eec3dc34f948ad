import { encodeUTF8 } from '../../../adapters/convert/text.ts';
import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { bytesOf, isArrayBuffer, isBlob, isView } from '../../../adapters/platform/values.ts';
import { createLayout } from '../../../adapters/save/common/layout.ts';
import { withFileStreamMethods } from '../../../adapters/save/common/file-stream-methods.ts';
import { hasNode, nodeModule } from '../node.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** As a browser does, it copies bytes and takes any other value for text. */
async function copyOf(scope: Scope, data: unknown): Promise<Bytes> {
  if (isView(data) || isArrayBuffer(data)) return bytesOf(data).slice();
  if (!isBlob(data, scope)) return encodeUTF8(String(data));
  const buffer = await data.arrayBuffer();
  return new Uint8Array(buffer);
}

/** Any object but bytes and Blobs is a command. https://fs.spec.whatwg.org/#dictdef-writeparams */
function commandOf(scope: Scope, chunk: unknown): WriteParams {
  const isData = isBlob(chunk, scope) || isView(chunk) || isArrayBuffer(chunk);
  if (isData || (chunk != null && typeof chunk !== 'object')) {
    return { type: 'write', data: chunk as BlobPart };
  }
  const command: WriteParams = Object(chunk);
  if (/^(write|seek|truncate)$/.test(command.type) && command.data !== null) return command;
  throw new TypeError(
    'Cannot write: give data, or a command whose `type` is write, seek or truncate',
  );
}

function required<Value>(scope: Scope, value: Value | null | undefined, name: string): Value {
  if (value != null) return value;
  throw platformError('SyntaxError', `Cannot write: the command has no \`${name}\``, scope);
}

const toOffset = (value: unknown): number => Math.trunc(Number(value)) || 0;

/** A FileSystemWritableFileStream that starts with `content`, and gives its bytes to `onClose`. */
export async function createWritable(
  scope: Scope,
  content: Blob | '',
  onClose: (bytes: Bytes) => void,
): Promise<object> {
  const initial = await copyOf(scope, content);
  const layout = createLayout<Bytes>();
  const seek = (position: number): void =>
    layout.edit({ type: 'seek', position: toOffset(position) });
  layout.write(initial, initial.length);
  seek(0);

  // Jest hides Node's web streams from the window, and happy-dom has `stream.Writable` by this name.
  const { WritableStream: Writable } =
    hasNode && isSimulatedDOM(scope) ? nodeModule('stream/web') : scope;
  const stream = new Writable<FileSystemWriteChunkType>({
    async write(chunk) {
      const { type, data, position, size } = commandOf(scope, chunk);
      if (type === 'truncate')
        return layout.edit({ type, size: toOffset(required(scope, size, 'size')) });
      if (type === 'seek') return seek(required(scope, position, 'position'));
      const bytes = await copyOf(scope, required(scope, data, 'data'));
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
