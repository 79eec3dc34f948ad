import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cachedFile } from '../../conformance/engines/locations.ts';
import { unpackCondaPackage } from '../../conformance/engines/setup/conda.ts';
import { stage } from '../../conformance/engines/tools/cache.ts';
import { NODE_PACKAGES } from './packages.ts';

export const isSupported = process.platform === 'linux' && process.arch === 'x64';

/**
 * The environment in which `node`, `npm` and `npx` are those of the given major version. That Node
 * is downloaded into the cache on first use, with curl, unzip and zstd.
 */
export async function environmentOfNode(major: string): Promise<NodeJS.ProcessEnv> {
  const packages = Object.hasOwn(NODE_PACKAGES, major) && NODE_PACKAGES[major];
  if (!packages) {
    throw new Error(
      `Cannot get Node ${major}: choose one of ${Object.keys(NODE_PACKAGES).join(', ')}`,
    );
  }
  if (!isSupported) throw new Error(`Cannot get Node ${major}: the builds are for Linux on x86-64`);

  const pins = createHash('sha256').update(JSON.stringify(packages)).digest('hex').slice(0, 8);
  const prefix = cachedFile(`node${major}-${pins}`);
  if (!existsSync(prefix)) {
    console.error(`Getting Node ${major} from conda-forge into ${prefix}`);
    const { path, keep, remove } = stage(prefix);
    try {
      for (const [file, sha256] of Object.entries(packages)) {
        await unpackCondaPackage({ file, sha256 }, path);
      }
      keep();
    } finally {
      remove();
    }
  }
  return { ...process.env, PATH: join(prefix, 'bin') + delimiter + process.env.PATH };
}
