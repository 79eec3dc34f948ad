import { execFile } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { builtFile, required } from '../../conformance/engines/locations.ts';
import { deno } from '../../conformance/engines/runtimes.ts';
import { createWorkspace } from '../../conformance/engines/workspace.ts';
import { listWithPython, type Listed } from '../zip-readers/index.ts';
import type { Benchmark } from './types.ts';

/** In MiB. The film is copied, and the table is deflated. */
const SIZES = { 'film.mp4': 2048, 'table.csv': 256 };

/** Fresh chunks of 1 MiB, no two alike. It runs in Deno too. */
function* chunks(count: number): Generator<Uint8Array> {
  for (let index = 0; index < count; index++) yield new Uint8Array(2 ** 20).fill(index % 251);
}

const PROGRAM = `
import { saveZip } from '${pathToFileURL(builtFile('esm/adapters/zip.js'))}';
${chunks}
const entries = Object.entries(${JSON.stringify(SIZES)})
  .map(([name, count]) => ({ name, data: () => ReadableStream.from(chunks(count)) }));
await saveZip(entries, 'a.zip', { to: (await Deno.create('a.zip')).writable });
const peak = /VmHWM:\\s*(\\d+)/.exec(Deno.readTextFileSync('/proc/self/status'))[1] * 1024;
console.log(JSON.stringify({ peak, version: Deno.version.deno }));
`;

function expected([name, count]: [string, number]): Listed {
  let crc = 0;
  for (const chunk of chunks(count)) crc = crc32(chunk, crc);
  return { name, size: count * 2 ** 20, crc };
}

export default {
  name: 'deno-zip',
  title: 'Writing a zip of 2 GiB to disk, with `to`',
  engines: ['deno'],
  async run() {
    const program = required('deno', await deno.find());
    const { root, close } = createWorkspace();
    try {
      writeFileSync(join(root, 'main.js'), PROGRAM);
      const { stdout } = await promisify(execFile)(program, ['run', '-A', 'main.js'], {
        cwd: root,
      });
      const { peak, version } = JSON.parse(stdout);
      const archive = join(root, 'a.zip');
      const [listed] = await listWithPython(archive);
      if (JSON.stringify(listed) !== JSON.stringify(Object.entries(SIZES).map(expected)))
        throw new Error('The archive does not hold what was written');
      const readings = `${statSync(archive).size} bytes, checksums as written`;
      const measure = 'peak memory of the process';
      return {
        version,
        figures: [{ measure, readings, value: peak / 1e6, unit: ' MB', limit: 200 }],
      };
    } finally {
      await close();
    }
  },
} satisfies Benchmark;
