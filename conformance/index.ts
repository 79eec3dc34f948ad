export { defineCase } from './cases/kit/define.ts';
export type { CaseBody, CaseContext, CaseOptions, Need } from './cases/kit/types.ts';
export type { MatrixOptions, MatrixProgress } from './runner/options.ts';
export type { CaseResult, Results, Run } from './report/results.ts';
export { runMatrix } from './runner/run-matrix.ts';
