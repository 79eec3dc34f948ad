import { Blob as NodeBlob, File as NodeFile } from 'node:buffer';
// The build that an app ships. Vitest's vmThreads cannot load the one for Node.
import axios from 'axios/dist/browser/axios.cjs';
import { mocks, read, testExcept } from '../support.js';
import { useServer } from './server.js';

const BYTES = [0, 13, 10, 200, 255];
const binary = () => new File([new Uint8Array(BYTES)], 'é.bin', { type: 'a/b', lastModified: 5 });
const bytesOf = async (blob) => [...new Uint8Array(await blob.arrayBuffer())];

describe('fetch of an object URL', () => {
  test('gives its type and bytes, though it is revoked straight after', async () => {
    const url = URL.createObjectURL(binary());
    const answer = fetch(`${url}#page=2`);
    URL.revokeObjectURL(url);
    const response = await answer;
    expect([response.status, response.url]).toEqual([200, url]);
    expect(response.headers.get('Content-Length')).toBe('5');
    const blob = await response.blob();
    expect(blob).toBeInstanceOf(Blob);
    expect([blob.type, await bytesOf(blob)]).toEqual(['a/b', BYTES]);
    await expect(fetch(url)).rejects.toThrow(/revoked/);
  });

  test('takes a URL or a Request, under fake timers', async () => {
    mocks.useFakeTimers();
    const url = URL.createObjectURL(new Blob(['hi']));
    expect((await fetch(new URL(url))).ok).toBe(true);
    expect((await fetch(new Request(url))).ok).toBe(true);
  });

  test.each([
    ['bytes=1-2', 'bytes 1-2/5', 'el'],
    ['bytes=3-99', 'bytes 3-4/5', 'lo'],
    ['bytes=4-', 'bytes 4-4/5', 'o'],
    ['bytes=-2', 'bytes 3-4/5', 'lo'],
  ])('answers the range %s', async (Range, range, text) => {
    const response = await fetch(URL.createObjectURL(new Blob(['hello'])), { headers: { Range } });
    expect([response.status, response.headers.get('Content-Range')]).toEqual([206, range]);
    expect(await response.text()).toBe(text);
  });

  test('refuses a POST, a range past the end and an aborted signal', async () => {
    const url = URL.createObjectURL(new Blob(['hi']));
    await expect(fetch(url, { method: 'POST' })).rejects.toThrow(/only answers GET/);
    await expect(fetch(url, { headers: { Range: 'bytes=2-' } })).rejects.toThrow(/range of bytes/);
    await expect(fetch(url, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  });
});

test('XMLHttpRequest loads an object URL', async () => {
  const request = new XMLHttpRequest();
  request.open('GET', URL.createObjectURL(new Blob(['hi'])));
  await new Promise((onloadend) => Object.assign(request, { onloadend }).send());
  expect(request.responseText).toBe('hi');
});

describe('a body', () => {
  const site = useServer();
  const senders = [
    ['fetch', (body) => fetch(site.url, { method: 'POST', body })],
    ['a cloned Request', (body) => fetch(new Request(site.url, { method: 'POST', body }).clone())],
    ['axios', (body) => axios.put(site.url, body, { headers: { 'Content-Type': body.type } })],
    [
      'XMLHttpRequest',
      (body) =>
        new Promise((onloadend) => {
          const request = Object.assign(new XMLHttpRequest(), { onloadend });
          request.open('POST', site.url);
          request.send(body);
        }),
    ],
  ];
  beforeEach(() => void delete site.received);

  test.each(senders)('that is a File reaches a server through %s', async (_, send) => {
    await send(binary());
    expect(site.received.headers['content-type']).toBe('a/b');
    expect([...site.received.body]).toEqual(BYTES);
  });

  test.each(senders)('that is FormData keeps its names through %s', async (_, send) => {
    const form = new FormData();
    form.append('note', 'hé');
    form.append('own', binary());
    form.append('given', new Blob(['b']), 'b.txt');
    form.set('set', new File([], 'old.txt'), 'new.txt');
    form.append('unnamed', new Blob(['c']));
    await send(form);

    const { body, headers } = site.received;
    const names = [...body.toString().matchAll(/; name="(\w+)"(?:; filename="(.*?)")?/g)];
    expect(names.map((match) => match.slice(1))).toEqual([
      ['note', undefined],
      ['own', 'é.bin'],
      ['given', 'b.txt'],
      ['set', 'new.txt'],
      ['unnamed', 'blob'],
    ]);
    expect(body.includes(Buffer.from(BYTES))).toBe(true);
    expect(body.toString()).toContain(`--${headers['content-type'].split('boundary=')[1]}--`);
  });

  test("that is built from Node's Blob arrives whole", async () => {
    await fetch(site.url, { method: 'POST', body: new Blob(['<', new NodeBlob(['hi']), '>']) });
    expect(site.received.body.toString()).toBe('<hi>');
  });

  test("that is FormData with Node's Blobs arrives whole", async () => {
    const body = new FormData();
    body.append('a', new NodeFile(['first'], 'a.txt'));
    body.append('b', new Blob([new NodeBlob(['second'])]), 'b.txt');
    await fetch(new Request(site.url, { method: 'POST', body }));
    expect(site.received.body.toString()).toMatch(/"a.txt".*\nfirst\r.*"b.txt".*\nsecond\r/s);
  });

  test("that is FormData with a File built from Node's Blob arrives through axios", async () => {
    const form = new FormData();
    form.append('a', new File([new NodeBlob(['first'])], 'a.txt'));
    form.append('b', new Blob([new NodeBlob(['second'])]), 'b.txt');
    await axios.post(site.url, form);
    const { body, headers } = site.received;
    expect(body.toString()).toMatch(/"a.txt".*\nfirst\r.*"b.txt".*\nsecond\r/s);
    expect(body.toString()).toContain(`--${headers['content-type'].split('boundary=')[1]}--`);
  });

  test('of 20 MB arrives whole', async () => {
    const bytes = Buffer.alloc(20e6, 'abcdefg');
    await fetch(site.url, { method: 'POST', body: new Blob([bytes]) });
    expect(site.received.body.equals(bytes)).toBe(true);
    expect(site.received.headers['content-length']).toBe('20000000');
  });

  const testTrueSize = testExcept({
    'jest-fixed-jsdom': "Node sends its own Blobs, and believes the test's size",
    'vitest-happy-dom': "happy-dom sends its own Blobs, and believes the test's size",
  });
  testTrueSize('whose size was redefined is sent as it is', async () => {
    const body = Object.defineProperty(binary(), 'size', { value: 1e9 });
    await fetch(site.url, { method: 'POST', body });
    expect([...site.received.body]).toEqual(BYTES);
  });

  test('that is URLSearchParams has its type, and a signal stops it', async () => {
    const init = { method: 'POST', body: new URLSearchParams({ a: 'é' }) };
    const controller = new AbortController();
    await fetch(site.url, { ...init, signal: controller.signal });
    expect(site.received.headers['content-type']).toMatch(/x-www-form-urlencoded/);
    expect(site.received.body.toString()).toBe('a=%C3%A9');
    controller.abort();
    await expect(fetch(site.url, { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });

  test('of an XMLHttpRequest that is aborted at once fires abort', async () => {
    const request = new XMLHttpRequest();
    const aborted = new Promise((resolve) => (request.onabort = resolve));
    request.open('POST', site.url);
    request.send(binary());
    request.abort();
    expect((await aborted).type).toBe('abort');
  });

  test('comes back as a Blob that the DOM takes', async () => {
    const blob = await (await fetch(site.url)).blob();
    expect(await read('readAsText', new File([blob, '!'], 'a.csv'))).toBe('a,b!');
  });

  test.each([
    ['json', () => Response.json({ a: 1 }), '{"a":1}'],
    ['redirect', () => Response.redirect('http://localhost/'), ''],
  ])('of Response.%s comes back as a Blob that the DOM takes', async (_, create, text) => {
    const blob = await create().blob();
    expect([blob instanceof Blob, await read('readAsText', blob)]).toEqual([true, text]);
  });

  test('comes back from a Response as FormData with Files', async () => {
    const form = new FormData();
    form.append('file', binary());
    const back = await new Response(form).clone().formData();
    const file = back.get('file');
    expect([back instanceof FormData, file instanceof File]).toEqual([true, true]);
    expect([file.name, file.type]).toEqual(['é.bin', 'a/b']);
    expect(await bytesOf(file)).toEqual(BYTES);
  });
});

test.each([
  ['arrayBuffer()', (file) => file.arrayBuffer()],
  ['bytes()', (file) => file.bytes()],
  ['a FileReader', (file) => read('readAsArrayBuffer', file)],
])('crypto.subtle hashes what %s gives', async (_, bytesIn) => {
  const hash = await crypto.subtle.digest('SHA-1', await bytesIn(new File(['abc'], 'a')));
  expect(Buffer.from(hash).toString('hex')).toBe('a9993e364706816aba3e25717850c26c9cd0d89d');
});

describe('structuredClone', () => {
  test('copies a Blob and a File', async () => {
    const original = binary();
    const [blob, file] = structuredClone([original.slice(0, 2, 'c/d'), original]);
    expect([blob instanceof Blob, blob instanceof File, blob.type]).toEqual([true, false, 'c/d']);
    expect([file instanceof File, file === original]).toEqual([true, false]);
    expect([file.name, file.type, file.lastModified]).toEqual(['é.bin', 'a/b', 5]);
    expect([await bytesOf(blob), await bytesOf(file)]).toEqual([[0, 13], BYTES]);
  });

  test("copies Node's too", async () => {
    const [blob, file] = structuredClone([new NodeBlob(['a']), new NodeFile(['b'], 'b.txt')]);
    expect([await blob.text(), await file.text(), file.name]).toEqual(['a', 'b', 'b.txt']);
  });

  test('finds a File wherever it lies, and keeps it one', () => {
    const file = binary();
    const record = { list: [file], map: new Map([[file, file]]), set: new Set([file]) };
    record.self = record;
    const { list, map, set, self } = structuredClone(record);
    expect(list[0].name).toBe('é.bin');
    expect([map.get(list[0]) === list[0], set.has(list[0]), self.list === list]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('gives dates and bytes of the realm of the test', () => {
    const bytes = new Uint16Array([1, 2, 3]);
    const record = { at: new Date(5), pattern: /a/g, bytes, part: bytes.subarray(1) };
    const clone = structuredClone(record);
    expect(clone).toStrictEqual(record);
    expect(clone.at).toBeInstanceOf(Date);
    expect(clone.part.buffer).toBe(clone.bytes.buffer);
  });

  test('still transfers, and refuses functions and proxies', () => {
    const buffer = new ArrayBuffer(4);
    const clone = structuredClone({ buffer, file: binary() }, { transfer: [buffer] });
    expect([buffer.byteLength, clone.buffer.byteLength]).toEqual([0, 4]);
    for (const value of [() => {}, new Proxy({}, {}), Symbol('a')]) {
      expect(() => structuredClone({ value })).toThrow(/could not be cloned/);
    }
  });
});
