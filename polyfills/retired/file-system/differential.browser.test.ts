import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { installFeatures } from '../../install.ts';
import { fileErrors } from '../errors/file-error.ts';
import { Database } from './database.ts';
import { createLocalFileSystem } from './local-file-system.ts';
import { BLOCK_SIZE } from './schema.ts';
import { call, list } from './test-support.ts';

const describeEntry = (entry) => ({
  kind: [entry.isFile, entry.isDirectory],
  name: entry.name,
  fullPath: entry.fullPath,
  url: entry.toURL(),
  filesystem: entry.filesystem.name,
});

async function read(entry) {
  const file = await call(entry, 'file');
  const digest = await crypto.subtle.digest('SHA-1', await file.arrayBuffer());
  return [file.name, file.type, file.size, new Uint8Array(digest).join()];
}

async function dump(entry) {
  if (entry.isFile) return read(entry);
  return [entry.name, await Promise.all((await list(entry)).map(dump))];
}

/** Chromium fires `progress` once or more, as it pleases. */
function change(writer, start) {
  const events = [];
  return new Promise((resolve) => {
    for (const type of ['writestart', 'write', 'error', 'writeend']) {
      writer['on' + type] = ({ loaded, total }) => {
        events.push([type, loaded, total, writer.readyState, writer.position, writer.length]);
        if (type === 'error') events.push(writer.error.name, writer.error.code);
        if (type === 'writeend') resolve(events);
      };
    }
    start();
  });
}

const pattern = (size, salt) =>
  Uint8Array.from({ length: size }, (_, at) => ((at + salt) % 251) + 1);

/** Runs steps on one implementation. Entries and writers are kept, so that they go stale. */
async function createSession(api) {
  const entries = [];
  const writers = [];
  for (const type of [0, 1]) {
    const { root } = await call(api, 'requestFileSystem', type, 0);
    for (const entry of await list(root)) {
      await call(entry, entry.isFile ? 'remove' : 'removeRecursively');
    }
    entries.push(root);
  }
  const pick = (items, index) => items[index % items.length];
  const directory = (index) =>
    pick(
      entries.filter((entry) => entry.isDirectory),
      index,
    );
  const file = (index) =>
    pick(
      entries.filter((entry) => entry.isFile),
      index,
    );
  const keep = (entry) => describeEntry(entries[entries.push(entry) - 1]);
  const open = (method) => async (step) =>
    keep(await call(directory(step.a), method, step.path, step.flags));
  // A root is left out as the source: Chromium copies an empty one into itself.
  const transfer = (method) => async (step) => {
    const source = pick(
      entries.filter((entry) => entry.name),
      step.a,
    );
    return source && keep(await call(source, method, directory(step.b), step.name));
  };

  const steps = {
    getFile: open('getFile'),
    getDirectory: open('getDirectory'),
    moveTo: transfer('moveTo'),
    copyTo: transfer('copyTo'),
    remove: ({ a }) => call(pick(entries, a), 'remove'),
    removeRecursively: ({ a }) => call(directory(a), 'removeRecursively'),
    getParent: async ({ a }) => keep(await call(pick(entries, a), 'getParent')),
    getMetadata: async ({ a }) => (await call(pick(entries, a), 'getMetadata')).size,
    list: async ({ a }) => (await list(directory(a))).map(describeEntry),
    resolve: async ({ a }) =>
      keep(await call(api, 'resolveLocalFileSystemURL', pick(entries, a).toURL())),
    read: ({ a }) => file(a) && read(file(a)),
    async createWriter({ a }) {
      if (!file(a)) return;
      writers.push(await call(file(a), 'createWriter'));
      return writers.at(-1).length;
    },
    write({ a, b, size, offset }) {
      const writer = pick(writers, a);
      if (offset !== null) writer?.seek(offset);
      return writer && change(writer, () => writer.write(new Blob([pattern(size, b)])));
    },
    truncate({ a, size }) {
      const writer = pick(writers, a);
      return writer && change(writer, () => writer.truncate(size));
    },
  };

  return {
    async run(step) {
      try {
        return { value: await steps[step.kind](step) };
      } catch (error) {
        return { error: error.name, code: error.code };
      }
    },
    dump: () => Promise.all(entries.slice(0, 2).map(dump)),
  };
}

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([key, count]) => Array(count).fill(key)));
const name = weighted({ a: 12, b: 5, 'a.txt': 2, A: 1, 'é #%.png': 1, '..': 1, '.': 1, 'x\\y': 1 });
const size = fc.oneof(
  fc.nat(9),
  fc.tuple(fc.nat(3), fc.nat(2)).map(([blocks, over]) => Math.abs(blocks * BLOCK_SIZE + over - 1)),
);
const step = fc.record({
  // prettier-ignore
  kind: weighted({
    getFile: 5, getDirectory: 4, moveTo: 4, copyTo: 4, remove: 2, removeRecursively: 1, getParent: 1,
    getMetadata: 1, list: 1, resolve: 1, read: 2, createWriter: 3, write: 5, truncate: 2,
  }),
  a: fc.nat(40),
  b: fc.nat(40),
  path: fc.oneof(
    { weight: 3, arbitrary: name },
    fc
      .array(fc.oneof({ weight: 4, arbitrary: name }, fc.constant('')), { maxLength: 3 })
      .map((names) => names.join('/')),
  ),
  name: fc.oneof({ weight: 4, arbitrary: name }, fc.constantFrom(null, '', 'a/b')),
  flags: fc.constantFrom(
    ...Array(5).fill({ create: true }),
    { create: true, exclusive: true },
    { exclusive: true },
    {},
  ),
  size,
  offset: fc.option(
    fc.oneof(
      size,
      size.map((bytes) => -bytes),
    ),
    { freq: 2 },
  ),
});

describe.skipIf(!window.webkitRequestFileSystem)("beside Chromium's own file system", () => {
  const native = {
    requestFileSystem: (...args) => webkitRequestFileSystem(...args),
    resolveLocalFileSystemURL: (...args) => webkitResolveLocalFileSystemURL(...args),
  };
  const ours = createLocalFileSystem(new Database(window, 'differential'));

  test('random sequences give the same results, errors and files', async () => {
    onTestFinished(installFeatures([fileErrors]).uninstall);
    const outcomes = new Set();
    const agree = async (steps) => {
      const sessions = await Promise.all([native, ours].map(createSession));
      for (const next of steps) {
        const [expected, actual] = await Promise.all(sessions.map(({ run }) => run(next)));
        expect(actual, JSON.stringify(next)).toEqual(expected);
        outcomes.add(actual.error ?? (actual.value && next.kind));
      }
      expect(await sessions[1].dump()).toEqual(await sessions[0].dump());
    };
    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 50, maxLength: 50 }), agree), {
      seed: Number(import.meta.env.VITE_SEED ?? 6),
      numRuns: Number(import.meta.env.VITE_RUNS ?? 40),
      endOnFailure: true,
      unbiased: true,
    });
    // Agreement would mean little if the steps never succeeded, or never failed.
    // prettier-ignore
    expect([...outcomes]).toEqual(expect.arrayContaining([
      'moveTo', 'copyTo', 'write', 'truncate', 'read', 'list', 'resolve',
      'NotFoundError', 'TypeMismatchError', 'InvalidModificationError', 'SecurityError',
    ]));
  }, 300_000);

  test.each([
    'a.txt',
    'filesystem:http://127.0.0.1:1/temporary/',
    `filesystem:${origin}/other/`,
    `filesystem:${origin}/temporary/%zz`,
  ])('the URL %s fails alike', async (url) => {
    onTestFinished(installFeatures([fileErrors]).uninstall);
    const failure = (api) =>
      call(api, 'resolveLocalFileSystemURL', url).catch(({ name, code }) => [name, code]);
    expect(await failure(ours)).toEqual(await failure(native));
  });
});
