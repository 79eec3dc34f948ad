// Where a project says which registry it uses.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The files in which pnpm, Yarn and Bun name a registry. npm reads none of them. */
const OTHER_MANAGERS = {
  'pnpm-workspace.yaml': /^(?:registry|registries:\s*\n(?: .*\n)*? +default): *["']?([^\s"']+)/m,
  '.yarnrc.yml': /^npmRegistryServer: *["']?([^\s"']+)/m,
  '.yarnrc': /^"?registry"? +"?([^\s"]+)/m,
  'bunfig.toml': /^registry *= *(?:\{.*?url *= *)?["']([^"']+)/m,
};

/** The nearest folder, from the current one up, that has all of some files. */
function nearestWith(names: string[], folder = process.cwd()): string | undefined {
  if (names.every((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : nearestWith(names, dirname(folder));
}

/** The folder of the project, if it has an .npmrc. */
export const configuredProject = (): string | undefined => nearestWith(['package.json', '.npmrc']);

/** The registry that the project names for another package manager, unless the environment has one. */
export function registryOfOtherManager(): string | undefined {
  if (process.env.npm_config_registry || process.env.NPM_CONFIG_REGISTRY) return undefined;
  for (const [name, pattern] of Object.entries(OTHER_MANAGERS)) {
    const folder = nearestWith([name]);
    const url = folder && pattern.exec(readFileSync(join(folder, name), 'utf8'))?.[1];
    if (!url) continue;
    // npm would take the public registry in the place of one that it cannot parse.
    if (/^https?:/.test(url) && URL.canParse(url)) return url;
    throw new Error(
      `the registry in ${join(folder, name)} is not a URL, so set npm_config_registry`,
    );
  }
  return undefined;
}
