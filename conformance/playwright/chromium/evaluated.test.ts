import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editCallbacks, editFunction } from './evaluated.ts';

const json = JSON.stringify;
const calls = {
  '1.64': (source, callback, text) => ({
    functionDeclaration: '(utilityScript, ...args) => utilityScript.evaluate(...args)',
    arguments: [
      {},
      {},
      {},
      { value: source },
      { value: [{ k: 'functionText', v: callback }, text] },
    ],
  }),
  '1.66': (source, callback, text) => ({
    functionDeclaration: `(utilityScript) => utilityScript.evaluate(true, false, ${json(source)}, ${json(['o', 'functionText', callback, 'typed', text])})`,
    arguments: [{}],
  }),
};

test.for(Object.entries(calls))(
  'in a call of Playwright %s, only functions are edited',
  ([, callWith]) => {
    const text = fc.oneof(fc.string(), fc.constant('","functionText","a"'));
    const edit = (source) => `$&"${source}\n`;
    const property = fc.property(text, text, text, (source, callback, typed) => {
      const call = callWith(source, callback, typed);
      editFunction(call, edit);
      editCallbacks(call, edit);
      expect(call).toEqual(callWith(edit(source), edit(callback), typed));
    });
    fc.assert(property, { seed: 1 });
  },
);
