import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { readBytes, readJSON, readLines, readText } from './index.ts';

async function linesOf(source, options?) {
  const lines = [];
  for await (const line of readLines(source, options)) lines.push(line);
  return lines;
}

/** A stream that stays open after its chunks. */
function liveStream(...chunks) {
  const cancel = vi.fn();
  const start = (controller) => chunks.forEach((chunk) => controller.enqueue(Buffer.from(chunk)));
  return { stream: new ReadableStream({ start, cancel }), cancel };
}

test('a stream gives what a Blob gives, wherever its chunks end', () => {
  const piece = fc.constantFrom('\r', '\n', '\r\n', 'a', 'é', '上', '😀', 'x'.repeat(3000));
  const encoding = fc.constantFrom('utf8', 'utf16le');
  const mark = fc.constantFrom('\ufeff', 'id,name');
  const sizes = fc.array(fc.constantFrom(0, 1, 2, 3, 5000), { size: 'medium' });
  return fc.assert(
    fc.asyncProperty(mark, fc.array(piece), encoding, sizes, async (mark, pieces, as, sizes) => {
      const bytes = Buffer.from(mark + pieces.join(''), as);
      const stream = () => {
        let end = 0;
        const chunks = [...sizes, Infinity].map((size) => bytes.subarray(end, (end += size)));
        return ReadableStream.from(chunks);
      };
      const blob = new Blob([bytes]);
      expect(await linesOf(stream())).toEqual(await linesOf(blob));
      expect(await readText(new Response(stream()))).toBe(await readText(blob));
      expect(Buffer.from((await readBytes(stream())).buffer).equals(bytes)).toBe(true);
    }),
    { seed: 5, numRuns: 200 },
  );
});

describe('readLines of a stream', () => {
  test('gives each line as it arrives, and cancels when the loop is left', async () => {
    const { stream, cancel } = liveStream('one\ntw', 'o\nthr');
    const lines = readLines(stream);
    expect([(await lines.next()).value, (await lines.next()).value]).toEqual(['one', 'two']);
    const pending = lines.next();
    await lines.return();
    expect([(await pending).done, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test('refuses fallbackEncoding at the call, and leaves the stream alone', () => {
    const { stream } = liveStream();
    expect(() => readLines(stream, { fallbackEncoding: 'gbk' })).toThrow(/two passes/);
    expect(stream.locked).toBe(false);
  });

  test('names the offset of a bad byte, and cancels', async () => {
    const { stream, cancel } = liveStream('good\n', [0xe9, 0x0a]);
    await expect(linesOf(stream)).rejects.toMatchObject({ name: 'EncodingError', offset: 5 });
    expect(cancel).toHaveBeenCalledOnce();
  });
});

describe.for([readBytes, readText, readJSON, linesOf])('$name', (read) => {
  test('stops at maxSize', async () => {
    const { stream, cancel } = liveStream('12', '34');
    await expect(read(stream, { maxSize: 3 })).rejects.toHaveProperty('name', 'QuotaExceededError');
    expect(cancel).toHaveBeenCalledOnce();
  });

  test('tells its progress, and aborts while the stream stalls', async () => {
    const { stream, cancel } = liveStream('12');
    const controller = new AbortController();
    const onProgress = ({ loaded }) => setTimeout(() => controller.abort(loaded));
    await expect(read(stream, { signal: controller.signal, onProgress })).rejects.toBe(2);
    expect(cancel).toHaveBeenCalledWith(2);
  });

  test('refuses an error page, a cut or used body, and chunks of text', async () => {
    const missing = new Response('1', { status: 404 });
    await expect(read(missing)).rejects.toMatchObject({
      name: 'HttpError',
      status: 404,
      body: '1',
    });
    const cut = new Response('1', { headers: { 'Content-Length': '9' } });
    await expect(read(cut)).rejects.toThrow('1 of 9 bytes');
    await expect(read(cut)).rejects.toThrow('already read');
    await expect(read(ReadableStream.from(['1']))).rejects.toThrow('String, not bytes');
  });
});

test('a Response gives its charset, and may have no body', async () => {
  const latin = (headers?) => new Response(Uint8Array.of(0x22, 0xe9, 0x22), { headers });
  expect(await readJSON(latin({ 'Content-Type': 'text/plain; Charset=Latin1' }))).toBe('é');
  expect(await readJSON(latin(), { fallbackEncoding: 'windows-1251' })).toBe('й');
  expect(await readText(new Response(null, { status: 204 }))).toBe('');
});
