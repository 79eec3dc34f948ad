import { expect, test } from 'vitest';
import { layerOf } from '../adapters/platform/marks.ts';
import { createPatcher } from './patcher.ts';

function layer(target, key, value) {
  const undos = [];
  createPatcher(undos).define(target, key, value);
  return undos[0];
}

const orders = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
];

test.each(orders)('restores the descriptor when layers go in the order %i %i %i', (...order) => {
  const target = Object.defineProperty({}, 'method', { get: () => 1, configurable: true });
  const before = Object.getOwnPropertyDescriptors(target);
  const undos = [0, 1, 2].map((index) => layer(target, 'method', () => index));

  const left = new Set([0, 1, 2]);
  for (const index of order) {
    expect(target.method()).toBe(Math.max(...left));
    undos[index]();
    left.delete(index);
  }
  expect(Object.getOwnPropertyDescriptors(target)).toEqual(before);
});

test('removes what it added, constants too', () => {
  const target = {};
  [layer(target, 'method', () => {}), layer(target, 'CONSTANT', 0)].forEach((undo) => undo());
  expect(Reflect.ownKeys(target)).toEqual([]);
});

test('leaves a wrapper that somebody else laid on top', () => {
  const target = {};
  const undo = layer(target, 'method', () => {});
  const spy = (target.method = () => {});
  undo();
  expect(target.method).toBe(spy);
});

test('marks a function as ours even where a script has made every function look native', () => {
  const target = {};
  const method = Object.assign(() => {}, { toString: () => 'function () { [native code] }' });
  layer(target, 'method', method);
  expect(layerOf(target.method)).toEqual({ below: undefined });
});
