import { readdirSync } from 'node:fs';
import { runBenchmarks } from './command.ts';
import type { Benchmark } from './types.ts';

const files = readdirSync(new URL('.', import.meta.url)).filter((name) =>
  name.endsWith('.bench.ts'),
);
const modules = await Promise.all(files.map((name) => import(/* @vite-ignore */ `./${name}`)));
const benchmarks: Benchmark[] = modules.flatMap((module) => module.default);

try {
  process.exitCode = await runBenchmarks(benchmarks, process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
