import { expect, test } from 'vitest';
import { parseArguments } from './arguments.ts';
import { matrixOptions } from './matrix-options.ts';

const optionsOf = (...args) => matrixOptions(parseArguments(args).flags);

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
  [['--engines', 'node'], '"run" takes --config, --no-config, --app, --engine'],
  [['merge', '--engine', 'node'], '"merge" takes --expect'],
  [['--check'], 'Cannot use --check'],
  [['run', 'node'], '"run" takes only options'],
  [['--grep', 'a', '--grep', 'b'], 'Cannot use --grep twice'],
  [['--inject', ''], 'its value is empty'],
  [['--out'], 'argument missing'],
  [['--shard', '2'], 'write --shard 2/4'],
  [['--jobs', '1.5'], 'not a whole number'],
  [['--capabilities', '{}'], 'name a server with --webdriver'],
  [['--webdriver', 'http://127.0.0.1', '--capabilities', '{key'], 'they are not JSON'],
])('refuses %j', (args, message) => {
  expect(() => optionsOf(...args)).toThrow(message);
});
