export { defineCase } from './cases/kit/define.ts';
export type { CaseBody, CaseContext, CaseOptions, Need } from './cases/kit/types.ts';
export { defineConfig } from './options/config.ts';
export type { Config } from './options/table.ts';
export type { CaseResult, Results, Run } from './report/results.ts';
export type { MatrixProgress } from './runner/execute.ts';
export { profileScript } from './runner/page/profile-script.ts';
export { runMatrix, type MatrixOptions } from './runner/run-matrix.ts';
