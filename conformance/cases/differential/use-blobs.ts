// The steps that read, clone, send and download Blobs.
import { binaryString, readAs, READ_METHODS, type ReadMethod } from '../kit/read-back.ts';
import type { CaseContext } from '../kit/types.ts';
import { messageChannel } from '../standard/channels.ts';
import { request } from '../standard/load.ts';
import { endOf } from '../standard/reader-events.ts';
import type { Send } from '../standard/send.ts';
import { chunksOf, textStreamOf } from '../standard/streams.ts';
import { add, compare, literal, onBlob, recent } from './make-blobs.ts';
import { dataURL, decode, type Model } from './model.ts';
import { withOneLess, type Choose, type Step, type Subject, type Trial } from './search.ts';

export type StepMaker = (choose: Choose, t: CaseContext) => Step;

const ofBuffer = (buffer: unknown): string => binaryString(new Uint8Array(buffer as ArrayBuffer));

/** Every way to read a Blob, by the call that a failure prints. */
const READS = {
  'readAsArrayBuffer(_)': (blob) => readAs('readAsArrayBuffer', blob).then(ofBuffer),
  'readAsBinaryString(_)': (blob) => readAs('readAsBinaryString', blob),
  'readAsDataURL(_)': (blob) => readAs('readAsDataURL', blob),
  'readAsText(_)': (blob) => readAs('readAsText', blob),
  '_.arrayBuffer()': (blob) => blob.arrayBuffer().then(ofBuffer),
  '_.bytes()': (blob) => blob.bytes().then(binaryString),
  '_.text()': (blob) => blob.text(),
  '_.stream()': (blob) =>
    chunksOf(blob.stream()).then((chunks) => chunks.map(binaryString).join('')),
  '_.textStream()': (blob) => chunksOf(textStreamOf(blob)).then((chunks) => chunks.join('')),
} satisfies Record<string, (blob: Blob) => Promise<unknown>>;

type Read = keyof typeof READS;

function checkResult(call: string, result: unknown, model: Model): void {
  // After this byte-order mark `readAsText` decodes UTF-16, which the model does not.
  if (/readAsText/.test(call) && /^(\xfe\xff|\xff\xfe)/.test(model.bytes)) return;
  const isText = /text/i.test(call);
  compare(
    call,
    result,
    isText ? decode(model.bytes) : /DataURL/.test(call) ? dataURL(model) : model.bytes,
  );
}

function reading(reads: { way: Read; find: (trial: Trial) => Subject | undefined }[]): Step {
  return {
    run(trial) {
      if (!trial.subjects.length) return undefined;
      const calls = reads.map(({ way, find }) => way.replace('_', find(trial)!.label));
      trial.lines.push(calls.length > 1 ? `at once: ${calls.join(', ')}` : calls.join());
      return Promise.all(
        reads.map(({ way, find }, index) => {
          const { blob, model } = find(trial)!;
          return READS[way](blob).then((result) => checkResult(calls[index]!, result, model));
        }),
      );
    },
    simpler: () => (reads.length > 1 ? withOneLess(reads).map(reading) : []),
  };
}

/** Reads one Blob or several at once, in the ways whose calls match. */
export const readStep =
  (pattern: RegExp): StepMaker =>
  (choose) => {
    const ways = (Object.keys(READS) as Read[]).filter((way) => pattern.test(way));
    const reads = [];
    for (let count = choose([1, 1, 2, 5]); count > 0; count--) {
      reads.push({ way: choose(ways), find: recent(choose) });
    }
    return reading(reads);
  };

/** Aborts a read, and reads another Blob with the same reader. */
export const abortStep: StepMaker = (choose) => {
  const [first, second]: ReadMethod[] = [choose(READ_METHODS), choose(READ_METHODS)];
  const find = recent(choose);
  return onBlob(choose, ({ blob, model, label }, trial) => {
    const aborted = find(trial)!;
    const call = `reader.${second}(${label})`;
    trial.lines.push(`reader.${first}(${aborted.label})`, 'reader.abort()', call);
    const reader = new FileReader();
    reader[first!](aborted.blob);
    reader.abort();
    compare('reader.result', reader.result, null);
    reader[second!](blob);
    return endOf(reader).then(() => {
      const { result } = reader;
      checkResult(call, second === 'readAsArrayBuffer' ? ofBuffer(result) : result, model);
    });
  });
};

/** Only bytes and type are compared: `blob.clone/` has the name and time, which old engines lose. */
export const cloneStep: StepMaker = (choose, t) =>
  onBlob(choose, ({ blob, model: { bytes, type }, label }, trial) =>
    add(trial, `port.postMessage(${label})`, { bytes, type }, () => messageChannel.clone(t, blob)),
  );

export const objectURLStep: StepMaker = (choose, t) =>
  onBlob(choose, ({ blob, model, label }, trial) => {
    trial.lines.push(`load(URL.createObjectURL(${label}))`);
    const url = URL.createObjectURL(blob);
    const loading = t.scope.XMLHttpRequest
      ? request(url, { responseType: 'arraybuffer' }).then((xhr) => xhr.response)
      : fetch(url).then((response) => response.arrayBuffer());
    return loading.then((buffer) => {
      URL.revokeObjectURL(url);
      // PhantomJS gives no buffer for an empty response.
      compare('the response', buffer ? ofBuffer(buffer) : '', model.bytes);
    });
  });

/** A case may have only 200 routes, so each serves this many requests. */
const REQUESTS_PER_ROUTE = 100;

export function sendStep(send: Send): StepMaker {
  let url = '';
  let sent = 0;
  return (choose, t) =>
    onBlob(choose, async ({ blob, model, label }, trial) => {
      trial.lines.push(`send(${label})`);
      if (sent++ % REQUESTS_PER_ROUTE === 0) url = await t.host.route({});
      await send(url, blob);
      const { headers, body } = (await t.host.requests(url, { hash: true })).pop()!;
      const expected = await t.host.hash(model.bytes.split('').map((byte) => byte.charCodeAt(0)));
      compare('the size of the body', body.size, expected.size);
      compare('the hash of the body', body.sha256, expected.sha256);
      // Bun adds a charset, and old WebKit sends no type with no bytes.
      const type = headers['content-type']?.toLowerCase().slice(0, model.type.length);
      if (model.type && model.bytes) compare('Content-Type', type, model.type);
    });
}

export const downloadStep: StepMaker = (choose, t) => {
  const stem = choose(['a', 'a b', 'é 中', 'a.b']);
  return onBlob(choose, async ({ blob, model, label }, trial) => {
    const link = document.createElement('a');
    // Engines may fit the extension to the type, so only the stem is compared.
    link.download = stem + '.txt';
    trial.lines.push(`download(${label}, ${literal(link.download)})`);
    link.href = URL.createObjectURL(blob);
    link.click();
    const { name, bytes } = (await t.host.downloads(1))[0]!;
    URL.revokeObjectURL(link.href);
    compare('the name', name.slice(0, stem.length + 1), stem + '.');
    compare('the file', binaryString(bytes), model.bytes);
  });
};
