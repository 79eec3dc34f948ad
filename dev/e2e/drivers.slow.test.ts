import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { engines } from '../../conformance/engines/index.ts';
import { runMatrix } from '../../conformance/index.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { runCommand } from './run-command.ts';

const CASES = `
  import { defineCase } from 'blobwright/conformance';

  defineCase('own/dismisses-dialogs', {}, (t) => {
    alert('Hello');
    t.equal([confirm('Sure?'), prompt('Name?')], [false, null]);
  });

  defineCase('own/picks-several-files', { needs: ['uploads'] }, async (t) => {
    const input = document.createElement('input');
    input.type = 'file';
    input.multiple = true;
    input.style.display = 'none';
    document.body.appendChild(input);
    const changed = new Promise((resolve) => (input.onchange = resolve));
    await t.host.upload(input, [{ name: 'a b.txt', bytes: [1] }, { name: 'é.txt', bytes: [1, 2] }]);
    await changed;
    t.equal([].map.call(input.files, (file) => file.name + file.size), ['a b.txt1', 'é.txt2']);
  });

  defineCase('own/replaces-the-files', { needs: ['uploads'] }, async (t) => {
    const input = document.createElement('input');
    input.type = 'file';
    input.multiple = true;
    document.body.appendChild(input);
    for (const byte of [1, 2]) {
      const picked = new Promise((resolve) => (input.onchange = input.oncancel = resolve));
      await t.host.upload(input, [{ name: 'same.txt', bytes: [byte] }]);
      t.equal([(await picked).type, input.files.length], ['change', 1]);
      const reader = new FileReader();
      reader.readAsBinaryString(input.files[0]);
      await new Promise((resolve) => (reader.onload = resolve));
      t.equal(reader.result.charCodeAt(0), byte);
    }
  });

  defineCase('own/opens-the-file-dialog', { needs: ['uploads', 'trusted-click'] }, async (t) => {
    const box = document.body.appendChild(document.createElement('div'));
    box.innerHTML = '<button onclick="this.nextSibling.click()">Open</button><input type=file hidden>';
    await t.host.click(box.firstChild);
    await t.host.upload(box.lastChild, [{ name: 'a.txt', bytes: [1] }]);
    t.equal(box.lastChild.files[0].name, 'a.txt');
  });

  defineCase('own/keeps-two-downloads-of-one-name', { needs: ['downloads'] }, async (t) => {
    for (const text of ['1', '2']) {
      const link = document.createElement('a');
      link.href = URL.createObjectURL(new Blob([text]));
      link.download = 'same.pdf';
      link.click();
    }
    t.equal((await t.host.downloads(2)).map((file) => file.bytes[0]).sort(), [49, 50]);
  });`;

function casesIn(source) {
  const path = join(scratchFolder(), 'own.js');
  writeFileSync(path, source);
  return ['--cases', path, '--grep', '^own/'];
}

const driven = engines.filter(({ name }) => /^(chromium|firefox\d*|qtwebkit)$/.test(name));

test.for(driven)(
  '$name answers dialogs, picks files and keeps each download',
  async (engine, { skip }) => {
    skip(!!engine.source.optional && !(await engine.find()), 'This machine lacks it');
    const { name } = engine;
    const run = await runCommand(['--engine', name, ...casesIn(CASES)]);
    expect(run.resultsOn(name, 'native')).toMatchObject({
      'own/dismisses-dialogs': { status: 'pass' },
      'own/picks-several-files': { status: 'pass' },
      'own/replaces-the-files': { status: 'pass' },
      'own/opens-the-file-dialog': { status: 'pass' },
      'own/keeps-two-downloads-of-one-name': { status: name === 'qtwebkit' ? 'skip' : 'pass' },
    });
  },
);

test('a page of happy-dom does not see what the one before did to Blob', async () => {
  const source = `
    import { defineCase } from 'blobwright/conformance';
    defineCase('own/marks-blob', {}, (t) => {
      t.equal(Blob.prototype.marked, undefined);
      Blob.prototype.marked = true;
    });`;
  const run = await runCommand(['--engine', 'happy-dom', ...casesIn(source)]);
  expect(run.resultsOn('happy-dom', 'polyfilled')['own/marks-blob'].status).toBe('pass');
});

// A known failure would excuse a crash in the matrix, so this looks for the crashes themselves.
test('phantom21 survives the cases that give a Blob to a worker', async () => {
  const faults = [];
  for (let run = 0; run < 10; run++) {
    await runMatrix({
      engines: ['phantom21'],
      // The constructor's cases make enough garbage to start a collection.
      grep: /through-a-worker$|^blob\.constructor\/[^@]*$/,
      onProgress: ({ id, fault }) => fault && faults.push(`${id}: ${fault}`),
    });
  }
  expect(faults).toEqual([]);
});
