import { join } from 'node:path';
import { onPath } from '../locations.ts';
import { getTool } from '../tools/get.ts';
import { tools } from '../tools/index.ts';
import { isRoot } from './machine.ts';

/** What only root can install. */
export interface SystemNeeds {
  /** Names for apt. */
  packages?: string[];
  /** Playwright's builds whose libraries are missing. It knows their packages on each system. */
  builds?: string[];
}

/** Has apt-get install some packages. Only `satisfy` takes a choice of names, such as `a | b`. */
export function aptArguments(packages: string[]): string[] {
  const command = packages.some((name) => name.includes('|')) ? 'satisfy' : 'install';
  return [command, '--yes', '--no-install-recommends', ...packages];
}

export function hasApt(): boolean {
  return !!onPath('apt-get');
}

/** The library that a program complains of, if that is why it did not start. */
export function missingLibrary({ message }: Error): string | undefined {
  return /([\w.+-]+): cannot open shared object file/.exec(message)?.[1];
}

export function playwrightCommand(): string {
  return join(getTool(tools.playwright), 'cli.js');
}

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** One line for a shell. It gives Node's whole path, since `sudo` has a PATH of its own. */
export function commandFor(needs: SystemNeeds[]): string {
  const packages = [...new Set(needs.flatMap((one) => one.packages ?? []))];
  const builds = needs.flatMap((one) => one.builds ?? []);
  const commands: string[][] = [];
  const install = aptArguments(packages).map((word) => (word.includes('|') ? `"${word}"` : word));
  if (packages.length)
    commands.push(['sh', '-c', `apt-get update && apt-get ${install.join(' ')}`]);
  if (builds.length)
    commands.push([process.execPath, playwrightCommand(), 'install-deps', ...builds]);
  return commands
    .map((words) => (isRoot() ? '' : 'sudo ') + words.map(quoted).join(' '))
    .join(' && ');
}
