// Jest and Vitest's vmThreads run a test in a realm whose classes are not Node's.
import { testExcept } from '../support.js';

const HAPPY_DOM = { 'vitest-happy-dom': "`fetch` and its classes are happy-dom's own" };
const testLent = testExcept(HAPPY_DOM);
const testChunks = testExcept({
  ...HAPPY_DOM,
  'vitest-jsdom': "Vitest itself pairs Node's streams with jsdom's Uint8Array",
});

const failureOf = async (action) => {
  try {
    await action();
  } catch (error) {
    return error;
  }
};

describe("a value from Node is of the test's own class", () => {
  test('in the body of a Response', async () => {
    const promise = new Response('a').arrayBuffer();
    expect(promise).toBeInstanceOf(Promise);
    expect(await promise).toBeInstanceOf(ArrayBuffer);
    expect(
      await Response.json({ a: [{}] })
        .clone()
        .json(),
    ).toStrictEqual({ a: [{}] });
  });

  testLent('in the bytes of a Request', async () => {
    const bytes = await new Request('http://localhost/', { method: 'POST', body: 'a' }).bytes();
    expect(bytes).toStrictEqual(new Uint8Array([97]));
    expect(bytes.buffer).toBeInstanceOf(ArrayBuffer);
  });

  testChunks('in the chunks of a stream, however it is read', async () => {
    const body = () => new Response('a').body;
    const chunks = [(await body().getReader().read()).value];
    chunks.push((await body().getReader({ mode: 'byob' }).read(new Uint8Array(4))).value);
    chunks.push((await body().tee()[1].getReader().read()).value);
    for await (const chunk of body()) chunks.push(chunk);
    const spy = new TransformStream({
      transform: (chunk, next) => next.enqueue(chunks.push(chunk) && chunk),
    });
    await body()
      .pipeThrough(spy)
      .pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
    expect(chunks).toStrictEqual(new Array(6).fill(new Uint8Array([97])));
  });

  testChunks('and equals what TextEncoder gives, where there is one', async () => {
    const { value } = await new Response('a').body.getReader().read();
    expect(value).toEqual(
      globalThis.TextEncoder ? new TextEncoder().encode('a') : Uint8Array.of(97),
    );
  });

  testLent('in Headers', () => {
    const { headers } = new Response(null, { headers: { a: '1' } });
    expect([...headers]).toStrictEqual([['a', '1']]);
    expect(new Headers({ 'Set-Cookie': 'a=1' }).getSetCookie()).toStrictEqual(['a=1']);
  });

  testLent('in errors', async () => {
    expect(await failureOf(() => new Response('{').json())).toBeInstanceOf(SyntaxError);
    expect(await failureOf(() => new Headers({ 'a b': '' }))).toBeInstanceOf(TypeError);
    expect(await failureOf(() => fetch('nothing://a'))).toBeInstanceOf(TypeError);
    const refusal = await failureOf(() => structuredClone(() => {}));
    expect([refusal instanceof Error, refusal.name]).toEqual([true, 'DataCloneError']);
  });

  test('in clones', () => {
    const error = structuredClone(new RangeError('x', { cause: { at: [new Error('y')] } }));
    expect([error instanceof RangeError, error.message]).toEqual([true, 'x']);
    expect(error.cause.at[0]).toBeInstanceOf(Error);
    const values = [
      new Error('x'),
      Object(1),
      Object('a'),
      new DataView(new ArrayBuffer(1)),
      {},
      [],
    ];
    const classOf = (value) => value.constructor;
    expect(structuredClone(values).map(classOf)).toEqual(values.map(classOf));
  });

  test("and a test's own chunk comes out as it went in", async () => {
    const chunk = new (class Row {
      cells = [];
    })();
    const stream = new ReadableStream({ start: (controller) => controller.enqueue(chunk) });
    expect((await stream.getReader().read()).value).toBe(chunk);
    expect(chunk.constructor.name).toBe('Row');
  });
});
