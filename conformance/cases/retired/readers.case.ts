import type { FileError as CodedError } from 'blobwright/retired';
import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { bytesIn, readAs, utf8 } from '../kit/read-back.ts';
import { pickUnreadable } from '../standard/pick-one.ts';
import { needing } from './common.ts';

const withBytes = { ...needing('typed-arrays'), alsoInWorker: true };

defineCase('retired.file-error/has-the-constants', needing(), (t) => {
  const { NOT_FOUND_ERR, SECURITY_ERR, ABORT_ERR, NOT_READABLE_ERR, ENCODING_ERR } = FileError;
  t.equal(
    [NOT_FOUND_ERR, SECURITY_ERR, ABORT_ERR, NOT_READABLE_ERR, ENCODING_ERR],
    [1, 2, 3, 4, 5],
  );
});

defineCase('retired.file-error/is-the-code-after-abort', withBytes, async (t) => {
  const reader = new FileReader();
  const aborted = new Promise((resolve) => (reader.onabort = resolve));
  reader.readAsText(new Blob(['a']));
  t.equal(reader.error, null);
  reader.abort();
  await aborted;
  const error = reader.error as unknown as CodedError;
  t.equal([error.code, error.code], [FileError.ABORT_ERR, error.ABORT_ERR]);
});

defineCase('retired.ms-stream-reader/reads-a-blob', withBytes, async (t) => {
  const reader = new MSStreamReader();
  const events: string[] = [];
  reader.readAsText(new Blob(['héllo']), 'utf-8', 3);
  reader.onloadstart = reader.onprogress = reader.onload = ({ type }) => events.push(type);
  t.equal(reader.readyState, reader.LOADING);
  await firstOf(reader, 'loadend');
  t.equal([reader.result, reader.readyState], ['hé', reader.DONE]);
  t.equal(events, ['loadstart', 'progress', 'load']);
});

defineCase('retired.ms-stream-reader/reads-a-stream-piecemeal', withBytes, async (t) => {
  const stream = new Blob(['abcde']).stream();
  const reader = new MSStreamReader();
  reader.readAsBlob(stream, 2);
  await firstOf(reader, 'loadend');
  t.equal(await bytesIn(reader.result as Blob), utf8('ab'));
  reader.readAsText(stream);
  await firstOf(reader, 'loadend');
  t.equal(reader.result, 'cde');
});

defineCase(
  'retired.file-error/is-the-code-of-a-failed-read',
  needing('uploads', 'typed-arrays'),
  async (t) => {
    const file = await pickUnreadable(t);
    const { NOT_FOUND_ERR, NOT_READABLE_ERR } = FileError;
    const error = await readAs('readAsText', file).then(
      () => undefined,
      (failure: CodedError) => failure,
    );
    if (!error) return t.ok(false, 'the read fails');
    t.equal(error.code, error.name === 'NotFoundError' ? NOT_FOUND_ERR : NOT_READABLE_ERR);
    t.equal(error.NOT_FOUND_ERR, NOT_FOUND_ERR);
  },
);
