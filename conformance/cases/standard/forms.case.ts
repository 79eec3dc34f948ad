// Files in a FormData and in a form.
import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { binaryString, bytesIn, textIn, utf8 } from '../kit/read-back.ts';
import {
  about,
  addElement,
  blobOf,
  FETCH,
  HTML,
  skipWithout,
  XHR,
  skipInProfile,
} from './common.ts';
import { pickInput } from './pick-one.ts';
import { formParts, receivedAt, receivedForm, sendByFetch, sendByXHR } from './send.ts';

const FORMS = HTML + 'form-control-infrastructure.html';
const entries = about(FORMS + '#create-an-entry', 'form-entries');
const MULTIPART = FORMS + '#multipart-form-data';

const describe = (entry: unknown): unknown =>
  entry instanceof File ? [entry.name, entry.type, entry.size] : entry;

(['append', 'set'] as const).forEach((method) => {
  defineCase(`file.form-data/makes-a-file-of-a-blob-in-${method}`, entries, async (t) => {
    const form = new FormData();
    const blob = blobOf([1, 2], 'a/b');
    const file = new File([blob], 'own', { type: 'c/d', lastModified: 5000 });
    form[method]('blob', blob);
    form[method]('named', blob, 'a/é.txt');
    form[method]('file', file);
    form[method]('renamed', file, 'other');
    form[method]('untyped', blobOf([1]), 'a.png');
    const got = ['blob', 'named', 'file', 'renamed', 'untyped'].map(
      (name) => form.get(name) as File,
    );
    t.equal(got.map(describe), [
      ['blob', 'a/b', 2],
      ['a/é.txt', 'a/b', 2],
      ['own', 'c/d', 2],
      ['other', 'c/d', 2],
      ['a.png', '', 1],
    ]);
    t.equal([await bytesIn(got[3]!), file.name, blob instanceof File], [[1, 2], 'own', false]);
  });
});

defineCase(
  'file.form-data/keeps-files-of-one-name-in-order',
  about(XHR + '#interface-formdata', 'form-entries'),
  (t) => {
    const form = new FormData();
    form.append('a', new File(['1'], 'first'));
    form.append('a', 'text');
    form.append('a', new File([], 'last'));
    const all = [['first', '', 1], 'text', ['last', '', 0]];
    t.equal(form.getAll('a').map(describe), all);
    const visited: unknown[] = [];
    form.forEach((entry) => visited.push(describe(entry)));
    t.equal(visited, all, 'forEach()');
    t.ok(form.get('a') === form.getAll('a')[0], 'each look gives the same File');
    form.set('a', new File([], 'only'));
    t.equal(form.getAll('a').map(describe), [['only', '', 0]], 'after set()');
  },
);

defineCase('file.form-data/escapes-the-file-name', about(MULTIPART, 'form-data'), async (t) => {
  const form = new FormData();
  form.append('field', new File(['\n\r'], 'é "a"\n%41.txt', { type: 'a/b' }));
  const name = binaryString(utf8('é %22a%22%0A%41.txt'));
  const send = t.scope.XMLHttpRequest ? sendByXHR : sendByFetch;
  t.equal(await receivedForm(t, send, form), [['field', name, 'a/b', '\n\r']]);
});

defineCase(
  'file.form-data/is-parsed-from-a-response',
  about(FETCH + '#dom-body-formdata', 'fetch', 'form-entries'),
  async (t) => {
    const head =
      'Content-Disposition: form-data; name="field"; filename="a.bin"\r\nContent-Type: a/b';
    const body = new Uint8Array(utf8(`--x\r\n${head}\r\n\r\n\0\ré\r\n--x--\r\n`));
    const headers = { 'Content-Type': 'multipart/form-data; boundary=x' };
    const file = (await new Response(body, { headers }).formData()).get('field') as File;
    t.equal([describe(file), await bytesIn(file)], [['a.bin', 'a/b', 4], utf8('\0\ré')]);
  },
);

defineCase(
  'file.form-data/takes-the-files-of-a-form',
  about(FORMS + '#constructing-the-form-data-set', 'uploads', 'form-entries'),
  async (t) => {
    skipInProfile(t);
    const input = await pickInput(t, { name: 'a.txt', bytes: 'a' }, { name: 'b.txt', bytes: 'bc' });
    const files = new FormData(input.form!).getAll('picked') as File[];
    t.equal(files.map(describe), [
      ['a.txt', 'text/plain', 1],
      ['b.txt', 'text/plain', 2],
    ]);
    t.equal(await textIn(files[1]!), 'bc');
    input.value = '';
    t.equal(
      describe(new FormData(input.form!).get('picked')),
      ['', 'application/octet-stream', 0],
      'no pick',
    );
  },
);

defineCase('file.form-data/submits-a-picked-file', about(MULTIPART, 'uploads'), async (t) => {
  skipInProfile(t);
  const form = (await pickInput(t, { name: 'a.txt', bytes: [0, 10, 200] })).form!;
  const page = { headers: { 'Content-Type': 'text/html' }, body: '<body>' };
  const [src, action] = await Promise.all([t.host.route(page), t.host.route(page)]);
  const frame = addElement(t, 'iframe', { name: 'answer', src });
  await firstOf(frame, 'load');
  form.action = action;
  form.method = 'post';
  form.enctype = 'multipart/form-data';
  form.target = frame.name;
  form.submit();
  await firstOf(frame, 'load');
  t.equal(formParts(await receivedAt(t, action)), [['picked', 'a.txt', 'text/plain', '\0\n\xc8']]);
});

defineCase(
  'file.form-data/takes-the-file-of-a-custom-element',
  about(
    HTML + 'custom-elements.html#dom-elementinternals-setformvalue',
    'rendering',
    'form-entries',
  ),
  (t) => {
    skipInProfile(t);
    skipWithout(
      t,
      'form-associated custom elements',
      t.scope.ElementInternals?.prototype.setFormValue,
    );
    // As text, since a class that is lowered to ES5 cannot extend an element.
    const Field = Function('return class extends HTMLElement {}')();
    Field.formAssociated = true;
    customElements.define('blobwright-field', Field);
    const form = addElement(t, 'form');
    const field = form.appendChild(document.createElement('blobwright-field'));
    field.setAttribute('name', 'field');
    field.attachInternals().setFormValue(new File(['a'], 'a.txt', { type: 'a/b' }));
    t.equal(describe(new FormData(form).get('field')), ['a.txt', 'a/b', 1]);
  },
);
