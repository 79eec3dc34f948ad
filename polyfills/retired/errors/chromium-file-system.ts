// Chromium's file system passes plain DOMExceptions, just like those of its private file system, and
// has no global classes. So each class is wrapped when its first object reaches the page.
import { layerOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { brandOf } from '../../../adapters/platform/values.ts';
import type { Patcher } from '../../feature.ts';
import { defineWrapper } from '../members.ts';
import { withFileErrorCode } from './codes.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

const CLASSES = /^(DOMFileSystem|(File|Directory)?Entry|DirectoryReader|FileWriter)(Sync)?$/;

/** Gives FileError's codes to the errors of Chromium's own sandboxed file system, and to no others. */
export function addCodesToFileSystemErrors(scope: Scope, patch: Patcher): void {
  function adopt<T>(value: T): T {
    if (value instanceof scope.DOMException) return withFileErrorCode(value);
    if (Array.isArray(value)) value.forEach(adopt);
    else if (CLASSES.test(brandOf(value))) wrapClass(Object.getPrototypeOf(value));
    return value;
  }

  const adoptingArgument = (argument: unknown): unknown =>
    typeof argument === 'function'
      ? (...results: unknown[]) => argument(...results.map(adopt))
      : argument;

  /** Adopts all that a method or getter hands out: to a callback, as its result or as an error. */
  const adopting = (method: Method): Method =>
    function (...args) {
      try {
        return adopt(method.apply(this, args.map(adoptingArgument)));
      } catch (error) {
        throw adopt(error);
      }
    };

  function wrapMember(owner: object | undefined, key: string): void {
    const { value, get, set } = Object.getOwnPropertyDescriptor(Object(owner), key) || {};
    if (layerOf(value || get)) return;
    if (typeof value === 'function') defineWrapper(patch, owner!, key, adopting(value));
    else if (get && !set) patch.accessor(owner!, key, adopting(get));
  }

  function wrapClass(prototype: object): void {
    if (!CLASSES.test(brandOf(prototype))) return;
    for (const key of Object.keys(prototype)) wrapMember(prototype, key);
    wrapClass(Object.getPrototypeOf(prototype));
  }

  for (const suffix of ['', 'Sync']) {
    wrapMember(scope, `webkitRequestFileSystem${suffix}`);
    wrapMember(scope, `webkitResolveLocalFileSystem${suffix}URL`);
  }
  wrapMember(scope.DataTransferItem?.prototype, 'webkitGetAsEntry');
}
