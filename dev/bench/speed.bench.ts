import { browserNames } from '../open-browser.ts';
import { race } from './race.ts';
import type { Benchmark } from './types.ts';

const MiB = 2 ** 20;

const scriptBlobs = (['build', 'slice', 'read'] as const).map((job) =>
  race({
    name: `script-blob-${job}`,
    title: `The Blob in script: ${job} 40,000 parts of 1 KiB`,
    engines: ['node'],
    contest: `${job}Blob`,
    size: 40_000,
    limits: () => ({ 'fetch-blob': 1 }),
    scales: true,
  }),
);

export default [
  race({
    name: 'base64-to-blob',
    title: '`base64ToBlob` on 32 MiB of base64',
    engines: [...browserNames, 'chromium70'],
    contest: 'decodeBase64',
    size: 32 * MiB,
    limits: (engine) => ({ 'blob-util': engine === 'chromium70' ? 1 : 1 / 1.5, native: 1.2 }),
    scales: true,
  }),
  race({
    name: 'blob-to-base64',
    title: '`blobToBase64` to 32 MiB of base64',
    engines: [...browserNames, 'chromium70'],
    contest: 'encodeBase64',
    size: 32 * MiB,
    limits: () => ({ 'blob-util': 1 }),
    scales: true,
  }),
  race({
    name: 'registry-create',
    title: 'Creating and revoking 10,000 object URLs with the registry',
    engines: browserNames,
    contest: 'createAndRevoke',
    size: 10_000,
    limits: () => ({ 'a bare Map': 1.2 }),
    scales: true,
  }),
  race({
    name: 'registry-look-up',
    title: '200,000 look-ups among 100,000 object URLs',
    engines: browserNames,
    contest: 'lookUp',
    size: 100_000,
    limits: () => ({ 'a bare Map': 1.2 }),
    scales: false,
  }),
  race({
    name: 'read-text',
    title: '`readText` of 64 MiB of UTF-8',
    engines: browserNames,
    contest: 'readUTF8',
    size: 64 * MiB,
    limits: () => ({ native: 1.3 }),
    scales: true,
  }),
  ...scriptBlobs,
  race({
    name: 'install',
    title: '`install()` against loading `core-js/stable`',
    engines: browserNames,
    contest: 'installCold',
    size: 1,
    limits: () => ({ 'core-js': 0.1 }),
    scales: false,
  }),
] satisfies Benchmark[];
