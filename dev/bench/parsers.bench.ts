import { pathToFileURL } from 'node:url';
import type * as Blobwright from 'blobwright';
import { builtFile } from '../../conformance/engines/locations.ts';
import type { Benchmark, Figure } from './types.ts';

type Parser = 'base64ToBlob' | 'dataURLToBlob';

/** What makes careless patterns quadratic: a parser, a start, a piece to repeat, and an end. */
const INPUTS: Record<string, [Parser, string, string, string]> = {
  'base64: wrapped lines': ['base64ToBlob', '', 'QUJD'.repeat(19) + '\r\n', ''],
  'base64: URL-safe': ['base64ToBlob', '', 'QU-_QUJDQUJDQUJD', ''],
  'base64: all padding': ['base64ToBlob', 'QQ', '=', 'Q'],
  'data: base64': ['dataURLToBlob', 'data:;base64,', 'QUJD', ''],
  'data: escapes': ['dataURLToBlob', 'data:,', '%41é%u', ''],
  'data: spaces': ['dataURLToBlob', 'data:a/b;', ' ', 'c,d'],
  'data: parameters': ['dataURLToBlob', 'data:a/b', '; base64 ', 'x,'],
  'data: an open quote': ['dataURLToBlob', 'data:a/b;c="', 'abcdefg\\"', ','],
  'data: a port': ['dataURLToBlob', 'data://a:', '1:', '@,'],
};

const SIZE = 4_000_000;

/** Linear work takes 10 times as long, and quadratic work 100 times. */
const GROWTH_LIMIT = 20;

/** In processor time: on a busy machine, the clock spares short runs and punishes long ones. */
function bestTime(parse: (text: string) => Blob, text: string): number {
  const times = Array.from({ length: 7 }, () => {
    const start = process.cpuUsage();
    try {
      parse(text);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

export default {
  name: 'parsers',
  title: 'The base64 and `data:` URL parsers on 4 MB, against a tenth of it',
  engines: ['node'],
  async run() {
    const entry = pathToFileURL(builtFile('esm/adapters/index.js')).href;
    const blobwright: typeof Blobwright = await import(/* @vite-ignore */ entry);
    const figures = Object.entries(INPUTS).map(([measure, [parser, start, piece, end]]): Figure => {
      const [full, small] = [SIZE, SIZE / 10].map((size) =>
        bestTime(blobwright[parser], start + piece.repeat(size / piece.length) + end),
      ) as [number, number];
      const readings = `${full.toFixed(1)} ms / ${small.toFixed(1)} ms`;
      return { measure, readings, value: full / small, unit: '×', limit: GROWTH_LIMIT };
    });
    return { version: process.versions.node, figures };
  },
} satisfies Benchmark;
