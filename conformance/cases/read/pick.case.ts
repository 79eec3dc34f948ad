import { defineCase } from '../kit/define.ts';
import type { CaseContext } from '../kit/types.ts';
import { anywhereWith, inPageWith } from './common.ts';

/** Starts a pick with an emulated gesture, and keeps its dialog shut: the host picks instead. */
function startPick(t: CaseContext): [Promise<File[]>, HTMLInputElement] {
  let input: HTMLInputElement | undefined;
  const keepShut = (event: Event): void => {
    input = event.target as HTMLInputElement;
    event.preventDefault();
  };
  Object.defineProperty(navigator, 'userActivation', { value: undefined, configurable: true });
  document.addEventListener('click', keepShut, true);
  const pick = t.blobwright.pickFiles({ accept: 'Text/Plain;charset=utf-8, .md' });
  document.removeEventListener('click', keepShut, true);
  delete (navigator as { userActivation?: unknown }).userActivation;
  t.equal(input?.accept, 'text/plain,.md');
  return [pick, input!];
}

defineCase(
  'pickFiles/picks-a-file-twice-with-an-emulated-dialog',
  inPageWith('uploads'),
  async (t) => {
    for (const round of ['first', 'second']) {
      const [pick, input] = startPick(t);
      await t.host.upload(input, [{ name: 'a.txt', bytes: [0x61] }]);
      const texts = await Promise.all((await pick).map((file) => t.blobwright.readText(file)));
      t.equal([texts, input.parentNode], [['a'], null], round);
    }
  },
);

defineCase('pickFiles/ends-on-an-emulated-cancel-or-the-next-pick', inPageWith(), async (t) => {
  const [abandoned] = startPick(t);
  const [cancelled, input] = startPick(t);
  const cancel = document.createEvent('Event');
  cancel.initEvent('cancel', true, false);
  input.dispatchEvent(cancel);
  await Promise.all([t.rejects(abandoned, 'AbortError'), t.rejects(cancelled, 'AbortError')]);
});

defineCase('pickFiles/needs-a-page', anywhereWith('no-document'), async (t) => {
  await t.rejects(t.blobwright.pickFiles(), 'NotSupportedError');
});

defineCase('filesFromEvent/takes-a-change', inPageWith('uploads'), async (t) => {
  const input = document.body.appendChild(document.createElement('input'));
  t.cleanUp(() => document.body.removeChild(input));
  input.type = 'file';
  const changed = new Promise<{ relativePath: string }[]>((resolve) => {
    input.onchange = (event) => resolve(t.blobwright.filesFromEvent(event));
  });
  await t.host.upload(input, [{ name: 'a b.txt', bytes: [1] }]);
  t.equal(
    (await changed).map((file) => file.relativePath),
    ['a b.txt'],
  );
});

defineCase('filesFromEvent/takes-the-files-of-a-paste', inPageWith('data-transfer'), async (t) => {
  const clipboardData = new DataTransfer();
  clipboardData.items.add('text beside the image', 'text/plain');
  clipboardData.items.add(new File(['a'], 'image.png'));
  const files = await t.blobwright.filesFromEvent({ clipboardData, target: document.body });
  t.equal(
    files.map((file) => [file.relativePath, file.size]),
    [['image.png', 1]],
  );
});
