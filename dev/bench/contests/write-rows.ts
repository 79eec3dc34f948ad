import { createWriteStream, save } from 'blobwright';
import type { Contest } from './contest.ts';
import { afterLastSave, handOver } from './hand-over.ts';
import { rowOf } from './table.ts';

export function writeRows(count: number): Contest<Blob> {
  const rows = Array.from({ length: count }, (_, index) => rowOf(index));
  const expected = rows.join('\n') + '\n';

  async function* produce(): AsyncGenerator<string> {
    yield* rows;
  }

  /** The loop of the manual's example. */
  async function writeTo(stream: WritableStream<string>): Promise<void> {
    const writer = stream.getWriter();
    for await (const row of produce()) await writer.write(row + '\n');
    await writer.close();
  }

  function bareStream(): WritableStream<string> {
    const chunks: string[] = [];
    return new WritableStream({
      write: (chunk) => void chunks.push(chunk),
      close: async () => void (await save(new Blob([chunks.join('')]), 'rows.csv')),
    });
  }

  return {
    contenders: {
      ours: () => handOver(() => writeTo(createWriteStream('rows.csv', { bom: true }))),
      'a bare WritableStream': () => handOver(() => writeTo(bareStream())),
    },
    async isRight(file) {
      await afterLastSave();
      return (await new Response(file).text()) === expected;
    },
  };
}
