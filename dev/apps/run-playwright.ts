import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { JSONReport, JSONReportSuite } from '@playwright/test/reporter';
import { execa } from 'execa';
import { chromium } from '../../conformance/engines/index.ts';
import { freePort } from '../../conformance/engines/system/free-port.ts';

export interface Outcome {
  project: string;
  /** The title of the test's `describe`. */
  group: string;
  title: string;
  /** `expected`, `unexpected` or `skipped`. */
  status: string;
  message: string;
}

export interface Run {
  /** Our engines and profiles. Without any, it is plain Playwright on this machine's Chromium. */
  on?: { engines?: string[]; profiles?: string[] };
  args?: string[];
  env?: NodeJS.ProcessEnv;
}

function outcomesOf({ title: group, specs, suites = [] }: JSONReportSuite): Outcome[] {
  const own = specs.flatMap(({ title, tests }) =>
    tests.map(({ projectName: project, status, results }) => {
      const message = stripVTControlCharacters(results[0]?.error?.message ?? '');
      return { project, group, title, status, message };
    }),
  );
  return [...own, ...suites.flatMap(outcomesOf)];
}

async function projectsFor(on: Run['on']): Promise<string> {
  if (on) return `projects(${JSON.stringify(on)})`;
  return JSON.stringify([{ use: { launchOptions: { executablePath: await chromium.find() } } }]);
}

/** Runs the Playwright tests of an installed app, with its own config but for the projects. */
export async function runPlaywright(cwd: string, { on, args = [], env }: Run): Promise<Outcome[]> {
  writeFileSync(
    join(cwd, 'run.config.js'),
    `${on ? "import { projects } from 'blobwright/playwright';" : ''}
    import config from './playwright.config.js';
    export default { ...config, timeout: 120000, expect: { timeout: 15000 }, projects: ${await projectsFor(on)} };`,
  );
  const report = join(cwd, 'report.json');
  const ports = { PORT: `${await freePort()}`, SECOND_PORT: `${await freePort()}` };
  const command = ['node_modules/@playwright/test/cli.js', 'test', '-c', 'run.config.js'];
  const { all } = await execa('node', [...command, '--reporter=json', '--workers=2', ...args], {
    cwd,
    env: { ...env, ...ports, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    all: true,
    reject: false,
  });
  const { suites, errors }: JSONReport = JSON.parse(readFileSync(report, 'utf8'));
  if (errors.length) throw new Error(`Playwright could not run: ${errors[0]!.message}\n${all}`);
  return suites.flatMap(outcomesOf);
}

/** Changes what the tests in some files import, which is all that a team changes. */
export function importFrom(source: string, ...paths: string[]): void {
  for (const path of paths) {
    const text = readFileSync(path, 'utf8');
    writeFileSync(
      path,
      text.replace(/'(@playwright\/test|blobwright\/playwright)'/, `'${source}'`),
    );
  }
}

export const failuresIn = (outcomes: Outcome[]): Outcome[] =>
  outcomes.filter(({ status }) => status === 'unexpected');
