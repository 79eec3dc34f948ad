export type { Expectations, ExpectedFailure } from './format.ts';
export { judge, judgeByDefault, type Finding, type Verdict } from './judge.ts';
export { loadExpectations } from './load.ts';
export { shippedExpectations } from './shipped.ts';
export { updateExpectations } from './update.ts';
