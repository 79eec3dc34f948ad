import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseArguments } from './arguments.ts';
import { helpFor } from './help.ts';
import { CONFIG_KEYS } from './table.ts';

const optionsOf = (...args) => parseArguments(args).options;

test('runs when no command is named', () => {
  expect(parseArguments(['--engine', 'node']).command).toBe('run');
  expect(parseArguments(['merge', 'a', 'b'])).toMatchObject({
    command: 'merge',
    paths: ['a', 'b'],
  });
});

test('takes comma lists, repeated or not', () => {
  expect(optionsOf('--engine', 'a, b', '--engine=c', '--shard', '2/4')).toMatchObject({
    engines: ['a', 'b', 'c'],
    shard: { index: 2, count: 4 },
  });
});

test('passes on the seed, the targets and --headed', () => {
  expect(
    optionsOf('--seed', '7', '--runs', '9', '--targets', 'ie 11, > 1%', '--headed'),
  ).toMatchObject({
    seed: 7,
    runs: 9,
    targets: ['ie 11, > 1%'],
    headed: true,
  });
});

test.each([
  [['rnu'], 'choose from run, init, setup, polyfills, list, serve, merge'],
  [['--engines', 'node'], '"run" takes --engine, --profile'],
  [['merge', '--engine', 'node'], '"merge" takes --expect'],
  [['--app', 'dist'], 'Cannot use --app'],
  [['--check'], 'Cannot use --check'],
  [['run', 'node'], '"run" takes only options'],
  [['--grep', 'a', '--grep', 'b'], '--grep: give it only once'],
  [['--inject', ''], 'its value is missing'],
  [['--out'], 'its value is missing'],
  [['--out', '--verbose'], 'is ambiguous'],
  [['--shard', '2'], 'as in --shard 2/4'],
  [['--jobs', '1.5'], 'must be a whole number from 1'],
  [['--capabilities', '{}'], 'name a server with --webdriver'],
  [['--webdriver', 'http://127.0.0.1', '--capabilities', '{key'], 'it must be JSON'],
])('refuses %j', (args, message) => {
  expect(() => optionsOf(...args)).toThrow(message);
});

test('the help of a command has its own flags, and the manual has every config key', () => {
  expect(helpFor('polyfills')).toContain('--no-streams');
  expect(helpFor('polyfills')).not.toContain('--seed');
  const manual = readFileSync('docs/conformance.md', 'utf8');
  for (const [key, { usage }] of Object.entries(CONFIG_KEYS))
    expect(manual).toMatch(new RegExp(`--${usage.split(' ')[0]}\\b.*\\|.*\`${key}\\b`));
});
