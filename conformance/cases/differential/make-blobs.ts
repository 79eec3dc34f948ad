// The steps that make Blobs, from awkward sizes, bytes, types and names.
import { AWKWARD_NAME, repeat, sampleBinaryString, sampleBytes } from '../kit/samples.ts';
import { encode, normalizeType, slice, type Model } from './model.ts';
import { withOneLess, type Choose, type Step, type Subject, type Trial } from './search.ts';

const TEXTS = [
  '',
  'a',
  'é',
  '€',
  '😀',
  '\ud83d',
  '\ude00',
  '\ufeff',
  '\0',
  '\n',
  '\r\n',
  '\r',
  ' ',
  '%41',
  '+/=',
  'e\u0301',
  '\uffff',
];
const TYPES = [
  undefined,
  '',
  'a/b',
  'Text/Plain',
  'text/html',
  'text/csv;charset=utf-8',
  'application/json',
  'image/svg+xml',
  'é',
];
const NAMES = ['', 'a.txt', 'a:b\\c', '.a', 'blob', ' "a" ', AWKWARD_NAME, repeat('long', 80)];
const TIMES = [0, 1, -1001, 1234567890123, 0x80000000];
/** Mostly tiny, and otherwise at the edges of the usual buffers and of base64's groups. */
const SIZES = [
  0, 1, 1, 2, 2, 3, 3, 4, 5, 7, 8, 57, 127, 255, 256, 257, 1023, 1024, 4097, 8192, 32769, 65536,
];
const OFFSETS = [
  undefined,
  0,
  0,
  1,
  1,
  2,
  3,
  5,
  128,
  256,
  4096,
  65535,
  1e10,
  -1,
  -2,
  -3,
  -256,
  -1e10,
];
const VIEWS = ['Uint8Array', 'Int8Array', 'Uint16Array', 'Int32Array', 'Float32Array'] as const;

/** A value as source text, in ASCII. */
export function literal(value: unknown): string {
  return String(JSON.stringify(value)).replace(
    /[^ -~]/g,
    (character) => '\\u' + (0x10000 + character.charCodeAt(0)).toString(16).slice(1),
  );
}

/** Throws if a result is not the model's. */
export function compare(what: string, actual: unknown, expected: unknown): void {
  if (actual === expected) return;
  let start = 0;
  if (typeof actual === 'string' && typeof expected === 'string') {
    while (actual.charAt(start) === expected.charAt(start)) start++;
    start = Math.max(start - 8, 0);
  }
  const excerpt = (value: unknown): string =>
    literal(typeof value === 'string' ? value.slice(start, start + 32) : value);
  const from = start ? ` from index ${start}` : '';
  throw new Error(`${what}${from} is ${excerpt(actual)}, not ${excerpt(expected)}`);
}

/** Makes a Blob by a call, checks its attributes, and keeps it for later steps. */
export function add(
  trial: Trial,
  source: string,
  model: Model,
  make: () => Blob | Promise<Blob>,
): Promise<void> {
  const label = 'b' + trial.subjects.length;
  trial.lines.push(`${label} = ${source}`);
  return Promise.resolve(make()).then((blob) => {
    compare(label + '.size', blob.size, model.bytes.length);
    compare(label + '.type', blob.type, model.type);
    if (model.name !== undefined) {
      compare(label + '.name', (blob as File).name, model.name);
      compare(label + '.lastModified', (blob as File).lastModified, model.lastModified);
    }
    trial.subjects.push({ blob, model, label });
  });
}

/** Chooses how far back to reach for a Blob. Gives nothing while there is none. */
export function recent(choose: Choose): (trial: Trial) => Subject | undefined {
  const back = choose([0, 0, 0, 1, 1, 2, 3]);
  return ({ subjects }) => subjects[Math.max(subjects.length - 1 - back, 0)];
}

/** A step on one of the Blobs that earlier steps have made. */
export function onBlob(choose: Choose, run: (subject: Subject, trial: Trial) => unknown): Step {
  const find = recent(choose);
  return { run: (trial) => trial.subjects.length && run(find(trial)!, trial) };
}

type Part = (trial: Trial) => { source: string; bytes: string; value: BlobPart };

function textPart(choose: Choose): Part {
  const unit = choose(TEXTS) + choose(TEXTS) + choose(TEXTS);
  const count = choose([1, 1, 1, 1, 1, 2, 100, 5462]);
  const value = repeat(unit, count);
  const source = literal(unit) + (count > 1 ? `.repeat(${count})` : '');
  return () => ({ source, bytes: encode(value), value });
}

function bufferPart(choose: Choose): Part {
  const size = choose(SIZES);
  return () => ({
    source: `bytes(${size})`,
    bytes: sampleBinaryString(size),
    value: sampleBytes(size).buffer,
  });
}

function viewPart(choose: Choose): Part {
  const [name, offset, length] = [
    choose(VIEWS),
    choose([0, 4, 124, 192, 236, 252]),
    choose([0, 1, 2, 3, 64]),
  ];
  return () => {
    const View = { Uint8Array, Int8Array, Uint16Array, Int32Array, Float32Array }[
      name
    ] as Uint8ArrayConstructor;
    const value = new View(sampleBytes(512).buffer, offset, length);
    const bytes = sampleBinaryString(512).slice(offset, offset + value.byteLength);
    return { source: `new ${name}(bytes(512), ${offset}, ${length})`, bytes, value };
  };
}

function blobPart(choose: Choose): Part {
  const find = recent(choose);
  return (trial) => {
    const subject = find(trial);
    if (!subject) return { source: '""', bytes: '', value: '' };
    return { source: subject.label, bytes: subject.model.bytes, value: subject.blob };
  };
}

function constructing(
  parts: Part[],
  type?: string,
  file?: Pick<Model, 'name' | 'lastModified'>,
): Step {
  return {
    run(trial) {
      const made = parts.map((part) => part(trial));
      const values = made.map(({ value }) => value);
      const options = {
        ...(type !== undefined && { type }),
        ...(file && { lastModified: file.lastModified }),
      };
      const list = `[${made.map(({ source }) => source).join(', ')}]`;
      const call = file ? `File(${list}, ${literal(file.name)}` : `Blob(${list}`;
      const model = {
        ...file,
        bytes: made.map(({ bytes }) => bytes).join(''),
        type: normalizeType(type),
      };
      return add(trial, `new ${call}, ${literal(options)})`, model, () =>
        file ? new File(values, file.name!, options) : new Blob(values, options),
      );
    },
    simpler() {
      const steps = withOneLess(parts).map((fewer) => constructing(fewer, type, file));
      if (type !== undefined) steps.push(constructing(parts, undefined, file));
      if (file) steps.push(constructing(parts, type));
      return steps;
    },
  };
}

export function constructStep(choose: Choose): Step {
  const parts: Part[] = [];
  for (let count = choose([0, 1, 1, 1, 2, 2, 3, 5]); count > 0; count--) {
    parts.push(choose([textPart, textPart, bufferPart, viewPart, blobPart])(choose));
  }
  const file = { name: choose(NAMES), lastModified: choose(TIMES) };
  return constructing(parts, choose(TYPES), choose([undefined, undefined, file]));
}

export function sliceStep(choose: Choose): Step {
  const all = [choose(OFFSETS), choose(OFFSETS), choose(TYPES)];
  const args = all.slice(0, choose([0, 1, 1, 2, 2, 3])) as [number?, number?, string?];
  return onBlob(choose, ({ blob, model, label }, trial) =>
    add(trial, `${label}.slice(${args.map(literal).join(', ')})`, slice(model, ...args), () =>
      blob.slice(...args),
    ),
  );
}
