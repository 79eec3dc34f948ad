export { defineCase } from './cases/kit/define.ts';
export { defineConfig, type Config } from './runner/options.ts';
export type { AppObjectURL, CaseBody, CaseContext, CaseOptions, Need } from './cases/kit/types.ts';
export type { AppOptions, MatrixOptions, MatrixProgress } from './runner/options.ts';
export type { CaseResult, Results, Run } from './report/results.ts';
export { profileScript } from './runner/page/profile-script.ts';
export { runMatrix } from './runner/run-matrix.ts';
