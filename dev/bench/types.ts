/** One line of a benchmark's table. */
export interface Figure {
  /** What was measured, such as `time against blob-util`. */
  measure: string;
  /** The measurements behind the value, such as `41 ms / 98 ms`. */
  readings: string;
  value: number;
  /** What follows the value and the limit: `×` or ` MB`. */
  unit: string;
  /** The most that the target allows. A figure without one is only there to compare with. */
  limit?: number;
}

/** What `npm run bench` runs. Each `*.bench.ts` file here has one, or a list, as its default export. */
export interface Benchmark {
  /** For `--only`. */
  name: string;
  /** The heading of its table, in Markdown. */
  title: string;
  engines: string[];
  /** Throws if the engine fails, or if what it made is wrong. */
  run(engine: string): Promise<{ version: string; figures: Figure[] }>;
}
