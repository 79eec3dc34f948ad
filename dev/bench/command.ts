import { cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { markdownText } from '../../conformance/report/escape.ts';
import { markdownTable } from '../../conformance/report/markdown-table.ts';
import type { Benchmark, Figure } from './types.ts';

const HEAD = ['Engine', 'Measure', 'Readings', 'Result', 'Target', 'Verdict'];

function isMissed({ value, limit }: Figure): boolean {
  return limit !== undefined && !(value <= limit);
}

function cellsOf(figure: Figure): string[] {
  const { measure, readings, value, unit, limit } = figure;
  const amount = (number: number): string => number.toFixed(unit === '×' ? 2 : 0) + unit;
  const target =
    limit === undefined
      ? ['', '']
      : [`≤ ${amount(limit)}`, isMissed(figure) ? '**missed**' : 'met'];
  return [measure, readings, amount(value), ...target];
}

/** The items of a comma list, each of which must start one of the choices. All of them by default. */
function choose(
  option: string,
  list: string | undefined,
  choices: string[],
  matches: (choice: string, item: string) => boolean,
): string[] {
  return (list?.split(',') ?? choices).flatMap((item) => {
    const chosen = choices.filter((choice) => matches(choice, item));
    if (chosen.length > 0) return chosen;
    throw new RangeError(`Cannot run --${option} ${item}: the choices are ${choices.join(', ')}`);
  });
}

function chosenBenchmarks(all: Benchmark[], args: string[]): Benchmark[] {
  const { values } = parseArgs({
    args,
    options: { only: { type: 'string' }, engine: { type: 'string' } },
  });
  const names = choose(
    'only',
    values.only,
    all.map(({ name }) => name),
    (name, item) => name.startsWith(item),
  );
  const named = all.filter(({ name }) => names.includes(name));
  const known = [...new Set(named.flatMap(({ engines }) => engines))];
  const engines = choose('engine', values.engine, known, (name, item) => name === item);
  return named
    .map((benchmark) => ({
      ...benchmark,
      engines: benchmark.engines.filter((name) => engines.includes(name)),
    }))
    .filter((benchmark) => benchmark.engines.length > 0);
}

/**
 * Prints a Markdown table for each chosen benchmark, and progress to stderr. Resolves to the exit
 * code: 1 if a target is missed, 2 if something could not be measured.
 */
export async function runBenchmarks(all: Benchmark[], args: string[]): Promise<number> {
  const benchmarks = chosenBenchmarks(all, args);
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`Measured on ${type()}, ${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB.`);

  let exitCode = 0;
  for (const { name, title, engines, run } of benchmarks) {
    const rows: string[][] = [];
    for (const engine of engines) {
      console.error(`${name} on ${engine}…`);
      try {
        const { version, figures } = await run(engine);
        rows.push(
          ...figures.map((figure) => [
            `${engine} ${version.split('.', 2).join('.')}`,
            ...cellsOf(figure),
          ]),
        );
        for (const figure of figures) console.error('  ' + cellsOf(figure).join('  '));
        if (figures.some(isMissed)) exitCode ||= 1;
      } catch (error) {
        rows.push([
          engine,
          '',
          markdownText((error as Error).message.split('\n', 1)[0]!),
          '',
          '',
          '**not measured**',
        ]);
        exitCode = 2;
      }
    }
    console.log(`\n### ${title}\n\n${markdownTable(HEAD, rows)}`);
  }
  return exitCode;
}
