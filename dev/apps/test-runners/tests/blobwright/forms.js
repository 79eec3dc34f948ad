import { fireEvent } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { chooseFiles } from 'blobwright/testing';

const FORM = `<form>
  <input name="file" type="file" disabled>
  <input name="file" type="file">
  <input name="file" value="text">
  <input name="file" type="file" multiple required>
  <input name="last" value="z">
</form>`;

const WAYS = {
  'userEvent.upload': (input, files) => userEvent.upload(input, files),
  'fireEvent.change': (input, files) => fireEvent.change(input, { target: { files } }),
  async chooseFiles(input, files) {
    chooseFiles(files);
    input.click();
    await new Promise((changed) => input.addEventListener('change', changed));
  },
};

test.each(Object.keys(WAYS))('`new FormData(form)` has the files of %s, in order', async (way) => {
  document.body.innerHTML = FORM;
  const input = document.querySelector('[multiple]');
  await WAYS[way](input, [new File(['one'], 'a.txt'), new File(['two'], 'é.txt')]);

  const describe = async ([name, value]) =>
    typeof value === 'string' ? [name, value] : [name, value.name, await value.text()];
  const data = new FormData(input.form);
  expect(await Promise.all([...data].slice(1).map(describe))).toEqual([
    ['file', 'text'],
    ['file', 'a.txt', 'one'],
    ['file', 'é.txt', 'two'],
    ['last', 'z'],
  ]);
  expect([data instanceof FormData, data.get('file').size, input.files.length]).toEqual([
    true,
    0,
    2,
  ]);
});
