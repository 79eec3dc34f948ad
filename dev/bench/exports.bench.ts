import { browserNames } from '../open-browser.ts';
import { race } from './race.ts';
import type { Benchmark } from './types.ts';

/** A longer task is what browsers report as a long one. */
const exportJob = { engines: browserNames, scales: false, stallLimit: 50 };

export default [
  race({
    ...exportJob,
    name: 'zip-photos',
    title: '`saveZip` of 8 photos, 128 MiB',
    contest: 'zipPhotos',
    size: 128 * 2 ** 20,
    limits: () => ({ 'client-zip': 1 }),
  }),
  race({
    ...exportJob,
    name: 'zip-tables',
    title: '`saveZip` of 3 CSV files, 45 MB',
    contest: 'zipTables',
    size: 45e6,
    limits: () => ({ 'zip.js': 1 }),
    sizeLimit: 1.02,
  }),
  race({
    ...exportJob,
    name: 'zip-lines',
    title: '`saveZip` of 2,000 files of one line',
    contest: 'zipLines',
    size: 2000,
    limits: () => ({ 'client-zip': 1.5 }),
  }),
  race({
    ...exportJob,
    name: 'write-rows',
    title: '100,000 rows through `createWriteStream`',
    contest: 'writeRows',
    size: 100_000,
    limits: () => ({ 'a bare WritableStream': 1.3 }),
  }),
] satisfies Benchmark[];
