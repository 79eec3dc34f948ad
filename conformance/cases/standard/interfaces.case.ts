// What Web IDL asks of every interface. Each case lists all the members that break its rule.
import { defineCase } from '../kit/define.ts';
import { syncReader } from '../kit/read-back.ts';
import type { CaseContext, Need } from '../kit/types.ts';
import { about, addElement, mayHang, outcomeOf, skipWithout, WEB_IDL } from './common.ts';
import { INTERFACES, type Interface } from './interfaces.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Members = Record<string, Method>;
type Row = [
  name: keyof typeof INTERFACES,
  id: string,
  needs: Need[],
  make: (t: CaseContext) => unknown,
];

const ROWS: Row[] = [
  ['Blob', 'blob', [], () => new Blob([])],
  ['File', 'file', [], () => new File([], 'a')],
  ['FileList', 'file-list', ['document'], (t) => addElement(t, 'input', { type: 'file' }).files],
  ['FileReader', 'file-reader', [], () => new FileReader()],
  ['FileReaderSync', 'file-reader-sync', ['worker'], syncReader],
];

/** These return a promise, so they reject where the others throw. */
const PROMISING = /^(text|arrayBuffer|bytes)$/;

const { getOwnPropertyDescriptor } = Object;

/** Before ES2015, a script could not set the name of a function or class, or a function's length. */
const skipBeforeES2015 = (t: CaseContext): void =>
  skipWithout(t, 'Symbol.toStringTag', t.scope.Symbol?.toStringTag);

/** QtWebKit 5.212 has symbols, but there a minified function keeps its short name for good. */
function skipWithoutRenaming(t: CaseContext): void {
  skipBeforeES2015(t);
  const { configurable } = getOwnPropertyDescriptor(skipWithoutRenaming, 'name')!;
  skipWithout(t, 'way to rename a function', configurable);
}

ROWS.forEach(([name, id, needs, make]) => {
  const { parent, length, operations, attributes, constants = [] }: Interface = INTERFACES[name];
  const methods = Object.keys(operations);
  const global = (t: CaseContext, key: string): Method => (t.scope as unknown as Members)[key]!;

  defineCase(`idl.${id}/has-the-signatures`, about(WEB_IDL + '#js-interfaces', ...needs), (t) => {
    skipWithoutRenaming(t);
    const instance = make(t) as Members;
    const constructor = global(t, name);
    t.equal([constructor.name, constructor.length], [name, length ?? 0], 'the constructor');
    t.equal([String(instance), instance.constructor === constructor], [`[object ${name}]`, true]);
    if (parent) t.ok(instance instanceof global(t, parent), 'it inherits from ' + parent);
    const wrong = methods.filter(
      (key) => instance[key]?.name !== key || instance[key].length !== operations[key],
    );
    t.equal(wrong, [], 'methods with a wrong name or length');
  });

  defineCase(`idl.${id}/has-the-properties`, about(WEB_IDL + '#js-attributes', ...needs), (t) => {
    skipBeforeES2015(t);
    t.equal(Object.keys(make(t) as object), [], 'the keys of an instance');
    const { prototype } = global(t, name);
    const flagsOf = (key: string): string => {
      const { get, set, writable, enumerable, configurable } =
        getOwnPropertyDescriptor(prototype, key) ?? {};
      return [
        get && 'get',
        set && 'set',
        writable && 'writable',
        enumerable && 'enumerable',
        configurable && 'configurable',
      ]
        .filter(Boolean)
        .join(' ');
    };
    const expected = (key: string): string => {
      if (constants.indexOf(key) >= 0) return 'enumerable';
      const access = key in operations ? 'writable' : /^on/.test(key) ? 'get set' : 'get';
      return access + ' enumerable configurable';
    };
    const wrong = methods
      .concat(attributes, constants)
      .filter((key) => flagsOf(key) !== expected(key));
    t.equal(
      wrong.map((key) => `${key}: ${flagsOf(key)}`),
      [],
      'members with wrong descriptors',
    );
  });

  defineCase(
    `idl.${id}/refuses-wrong-calls`,
    mayHang(about(WEB_IDL + '#js-operations', ...needs)),
    async (t) => {
      const instance = make(t) as Members;
      const lenient: string[] = [];
      const check = (what: string, action: () => unknown): unknown =>
        outcomeOf(action) === 'TypeError' || lenient.push(what);

      check('a call without new', () => global(t, name).call(undefined, [], 'a'));
      const rejections = methods.map((key) => {
        if (operations[key]) check(key + ' without an argument', () => instance[key]!());
        const onAnother = (): unknown => instance[key]!.call({}, new Blob([]));
        if (!PROMISING.test(key)) return check(key + ' on another object', onAnother);
        return t.rejects(onAnother() as Promise<unknown>, 'TypeError', key + ' on another object');
      });
      await Promise.all(rejections);
      t.equal(lenient, [], 'calls that throw no TypeError');
    },
  );
});

defineCase('idl.url/has-the-static-methods', about(WEB_IDL + '#js-operations'), (t) => {
  skipWithoutRenaming(t);
  for (const key of ['createObjectURL', 'revokeObjectURL'] as const) {
    const { value, writable, enumerable, configurable } = getOwnPropertyDescriptor(URL, key)!;
    t.equal(
      [value.name, value.length, writable, enumerable, configurable],
      [key, 1, true, true, true],
    );
    t.equal(outcomeOf(value), 'TypeError', key + ' without an argument');
  }
});

defineCase(
  'idl.file-reader-sync/is-not-in-a-page',
  about(WEB_IDL + '#Exposed', 'document'),
  (t) => {
    t.equal('FileReaderSync' in t.scope, false);
  },
);
