import { APIS } from './apis.ts';
import { ENGINE_LOST, type Results } from './results.ts';
import { demand, isFields, readStoredFile, type Fields } from './stored-file.ts';

function checkText(fields: Fields, where: string, required: string[], optional: string[]): void {
  for (const key of [...required, ...optional.filter((key) => key in fields)]) {
    demand(typeof fields[key] === 'string', `${where}.${key}`, 'a string');
  }
}

function checkChoice(value: unknown, where: string, choices: unknown[]): void {
  demand(choices.includes(value), where, `one of ${choices.join(', ')}`);
}

function checkEach(
  list: unknown,
  where: string,
  check: (item: Fields, where: string) => void,
): void {
  demand(Array.isArray(list), where, 'a list');
  for (const [index, item] of list.entries()) {
    demand(isFields(item), `${where}[${index}]`, 'an object');
    check(item, `${where}[${index}]`);
  }
}

function checkFlag(value: unknown, where: string): void {
  demand(value === undefined || value === true, where, 'true, or absent');
}

function checkResult(result: Fields, where: string): void {
  const { duration = 0, notes = [], console = [] } = result;
  checkText(result, where, ['id'], ['message', 'expected', 'actual', 'screenshot']);
  checkFlag(result.harm, `${where}.harm`);
  demand(typeof duration === 'number' && duration >= 0, `${where}.duration`, 'a number from 0 up');
  for (const [key, lines] of Object.entries({ notes, console })) {
    const isText = Array.isArray(lines) && lines.every((line) => typeof line === 'string');
    demand(isText, `${where}.${key}`, 'a list of strings');
  }
  checkChoice(result.status, `${where}.status`, ['pass', 'fail', 'skip']);
}

function checkRun(run: Fields, where: string): void {
  checkText(run, where, ['engine', 'engineVersion'], ['error']);
  const { profile, mode, results } = run;
  demand(profile === null || typeof profile === 'string', `${where}.profile`, 'a string or null');
  checkChoice(mode, `${where}.mode`, ['native', 'polyfilled']);
  checkFlag(run.app, `${where}.app`);
  checkEach(results, `${where}.results`, checkResult);
}

function isShard(shard: unknown): boolean {
  const { index, count } = Object(shard);
  return Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count;
}

/** The first release told of a lost engine only in the message. */
function migrated(results: Results): Results {
  for (const result of results.runs.flatMap((run) => run.results))
    if (result.message?.startsWith(ENGINE_LOST)) result.lost = true;
  return results;
}

/** Reads a `results.json`. Fields that a later release has added are kept. */
export function readResults(path: string): Promise<Results> {
  return readStoredFile('results', path, (content) => {
    const { shard, specs = {}, apis = {}, standIns = {}, runs } = content;
    demand(shard === undefined || isShard(shard), 'shard', 'an index from 1 up to its count');
    demand(isFields(specs), 'specs', 'an object');
    checkText(specs, 'specs', Object.keys(specs), []);
    demand(isFields(apis), 'apis', 'an object');
    for (const [feature, api] of Object.entries(apis)) checkChoice(api, `apis.${feature}`, APIS);
    demand(isFields(standIns), 'standIns', 'an object');
    checkText(
      standIns,
      'standIns',
      Object.keys(standIns).filter((name) => standIns[name] !== null),
      [],
    );
    checkEach(runs, 'runs', checkRun);
    return migrated(content as unknown as Results);
  });
}
