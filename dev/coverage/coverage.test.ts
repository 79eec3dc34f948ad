import idl from '@webref/idl';
import { expect, test } from 'vitest';
import { definedCases } from '../../conformance/cases/kit/define.ts';
import { INTERFACES } from '../../conformance/cases/standard/interfaces.ts';
import { MEMBERS } from './members.ts';
import { STEPS } from './steps.ts';

import.meta.glob('../../conformance/cases/**/*.case.ts', { eager: true });

const files = await idl.listAll();
const fileAPI = await files.FileAPI.parse();
const OTHERS = ['html', 'fetch', 'xhr', 'url', 'entries-api', 'beacon', 'websockets'];
const others = (await Promise.all(OTHERS.map((name) => files[name].parse()))).flat();

/** The names of the types that a definition, member or argument takes or gives. */
function typesIn(node) {
  if (!node || typeof node === 'string') return node ?? [];
  return [node.idlType, node.arguments].flat().flatMap(typesIn);
}

/** Blob, File and FileList, and each typedef or callback that leads to one. */
function blobTypes() {
  const names = new Set(['Blob', 'File', 'FileList']);
  const aliases = others.filter(({ type }) => type === 'typedef' || type === 'callback');
  // A Set's iterator also visits what is added on the way.
  for (const name of names) {
    for (const alias of aliases) if (typesIn(alias).includes(name)) names.add(alias.name);
  }
  return names;
}

test('the list has each member of the IDL that takes or gives a Blob, and no other', () => {
  const types = blobTypes();
  const membersOf = (definitions, wanted) =>
    definitions.flatMap(({ name, members = [] }) =>
      members.filter((one) => wanted(name, one)).map((one) => `${name}.${one.name || one.type}`),
    );
  const expected = new Set([
    ...membersOf(fileAPI, () => true),
    ...membersOf(others, (owner, member) =>
      [owner, ...typesIn(member)].some((name) => types.has(name)),
    ),
  ]);
  expect(Object.keys(MEMBERS).sort()).toEqual([...expected].sort());
});

test("the table that the idl cases walk is the File API's IDL", () => {
  const required = (member) => member.arguments.filter(({ optional }) => !optional).length;
  const interfaces = fileAPI.filter(({ type, partial }) => type === 'interface' && !partial);
  const expected = interfaces.map(({ name, inheritance, members }) => {
    const all = (type) => members.filter((member) => member.type === type);
    const namesOf = (type) => all(type).map((member) => member.name);
    for (const one of all('attribute')) expect(one.readonly).toBe(!one.name.startsWith('on'));
    const description = {
      parent: inheritance ?? undefined,
      length: all('constructor').map(required)[0],
      operations: Object.fromEntries(all('operation').map((one) => [one.name, required(one)])),
      attributes: namesOf('attribute'),
      constants: all('const').length ? namesOf('const') : undefined,
    };
    return [name, description];
  });
  expect(INTERFACES).toEqual(Object.fromEntries(expected));
});

test('each member and step names cases that exist and link a standard', () => {
  const covers = [MEMBERS, ...Object.values(STEPS)].flatMap(Object.values);
  const unmet = covers
    .filter((cover) => typeof cover === 'string')
    .filter((pattern) => {
      const ids = new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`);
      return !definedCases.some(({ id, spec }) => ids.test(id) && spec?.startsWith('https://'));
    });
  expect(unmet).toEqual([]);
});
