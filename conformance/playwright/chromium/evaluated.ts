// Where the functions that Playwright evaluates stand in a `Runtime.callFunctionOn`: as JSON, among
// its arguments in 1.64, and within its declaration in 1.66.
import type { Fields } from './wire.ts';

type Edit = (source: string) => string;

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const INLINE_FUNCTION = new RegExp(String.raw`(?<=utilityScript\.evaluate\(\w+, \w+, )${STRING}`);
const KEY = '"(?:callback|function)Text"';
const CALLBACK = new RegExp(`(?<="k":${KEY},"v":|,${KEY},)${STRING}`, 'g');
const PREDICATE = new RegExp(
  String.raw`(?<="expression",(?:"v":)?)${STRING}(?=(?:\},\{"k":|,)"isFunction")`,
  'g',
);

const editJSON = (text: string, pattern: RegExp, edit: Edit): string =>
  text.replace(pattern, (json) => JSON.stringify(edit(JSON.parse(json))));

export function editFunction(call: Fields, edit: Edit): void {
  const argument = call.arguments?.[3];
  if (typeof argument?.value === 'string') argument.value = edit(argument.value);
  else call.functionDeclaration = editJSON(call.functionDeclaration, INLINE_FUNCTION, edit);
}

function editArguments(call: Fields, pattern: RegExp, edit: Edit): void {
  call.functionDeclaration = editJSON(call.functionDeclaration, pattern, edit);
  call.arguments &&= JSON.parse(editJSON(JSON.stringify(call.arguments), pattern, edit));
}

/** Edits Playwright's own functions that the evaluated one is given as text. */
export const editCallbacks = (call: Fields, edit: Edit): void =>
  editArguments(call, CALLBACK, edit);

/** Edits what `waitForFunction` waits for. */
export const editPredicate = (call: Fields, edit: Edit): void =>
  editArguments(call, PREDICATE, edit);
