import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parseArguments } from '../../conformance/options/arguments.ts';
import { blocksIn, codeBlocks } from './code-blocks.ts';

test('every block is of a language that is checked, or is plain text', () => {
  // workflows.slow.test.ts checks the YAML.
  const languages = ['ts', 'js', 'json', 'sh', 'yaml', 'text'];
  expect(codeBlocks).toEqual(blocksIn(...languages));
});

/** A block as a module, padded so that its lines keep their numbers. */
function moduleOf({ page, line, language, code }) {
  const isCommonJS = code.includes('module.exports');
  const path = resolve(`${page}.${line}.${isCommonJS ? 'cjs' : language}`);
  return [path, `${'\n'.repeat(line)}${code}${isCommonJS ? '' : 'export {};'}`];
}

test('the scripts type-check against the built package', () => {
  // deno.slow.test.ts runs `deno check` on those of that page.
  const blocks = blocksIn('ts', 'js').filter(({ page }) => page !== 'docs/deno.md');
  const examples = new Map(blocks.map(moduleOf));
  const options = {
    strict: true,
    skipLibCheck: true,
    allowJs: true,
    checkJs: true,
    noEmit: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    // The first only passes on the second.
    paths: { '@playwright/test': [resolve('node_modules/playwright/test.d.ts')] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => examples.get(resolve(path)) ?? ts.sys.readFile(path);

  const program = ts.createProgram([...examples.keys()], options, host);
  expect(examples.size).toBeGreaterThan(20);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});

test.each(blocksIn('json'))('the JSON at $page:$line parses', ({ code }) => {
  expect(JSON.parse(code)).toBeTypeOf('object');
});

/** The words of each command in a block, as the shell passes them. No program is started. */
function commandsIn(code) {
  const record = `command_not_found_handle() { printf '%s\\t' "$@"; echo; }; PATH=/nonexistent`;
  const output = execFileSync('bash', ['-ec', `${record}\n${code}`], { encoding: 'utf8' });
  return output.split('\t\n').map((line) => line.split('\t'));
}

test.each(blocksIn('sh'))('the commands at $page:$line exist, with their options', ({ code }) => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const commands = commandsIn(code);
  expect(commands.length).toBeGreaterThan(1);
  for (const [program, first, ...rest] of commands) {
    if (program === 'npx' && first === 'blobwright') parseArguments(rest);
    if (program === 'npm' && first === 'run') expect(scripts).toHaveProperty([rest[0]]);
    if (program === 'node') expect(existsSync(first), first).toBe(true);
  }
});
