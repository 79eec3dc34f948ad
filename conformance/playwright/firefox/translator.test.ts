import { expect, test } from 'vitest';
import { downloadsInOrder } from './translator.ts';

test("a download's events wait for what Firefox has already sent, and keep their order", async () => {
  const seen = [];
  const replies = [];
  const emit = downloadsInOrder(
    (method) => seen.push(method),
    () => new Promise((resolve) => replies.push(resolve)),
  );
  const events = ['browsingContext.downloadWillBegin', 'browsingContext.downloadEnd'];
  for (const method of [...events, 'input.fileDialogOpened']) emit(method, {});
  expect(seen.splice(0)).toEqual(['input.fileDialogOpened']);

  for (const reply of replies.reverse()) reply();
  await expect.poll(() => seen).toEqual(events);
});
