import { resolve, without, words, wrap, wrapConstructor, type Trait } from '../edit.ts';
import { EDITIONS } from './editions.ts';

const WELL_KNOWN_SYMBOLS = `asyncIterator for hasInstance isConcatSpreadable iterator keyFor match prototype
  replace search species split toPrimitive toStringTag unscopables`;

/** `Symbol.dispose` and the like cannot be deleted, so `Symbol` itself is replaced. */
function withoutLaterSymbols(Original: SymbolConstructor): SymbolConstructor {
  const Reduced = (description?: string): symbol => Original(description);
  for (const key of words(WELL_KNOWN_SYMBOLS))
    Reflect.set(Reduced, key, Reflect.get(Original, key));
  return Reduced as SymbolConstructor;
}

function pathOf(owner: string, key: string): string {
  return /\w$/.test(owner) ? `${owner}.${key}` : owner + key;
}

/** What may be deleted: all of an owner's members, even those of a future Chromium, but only listed globals. */
function candidatesIn(owner: string, names: string): string[] {
  const keys = owner ? Object.getOwnPropertyNames(resolve(owner)) : words(names);
  return keys
    .filter((key) => !/^(constructor|length|name|prototype|[A-Z][A-Z\d_]*|NaN)$/.test(key))
    .map((key) => pathOf(owner, key));
}

/** Leaves the built-ins that ECMAScript had in that year, and `extras` such as `Object.assign`. */
export function language(year: number, extras = ''): Trait {
  return () => {
    // The common parent of the typed arrays has no name of its own.
    Reflect.set(self, 'TypedArray', Object.getPrototypeOf(Int8Array));
    wrap('Symbol', withoutLaterSymbols);

    const kept = words(extras);
    const candidates: string[] = [];
    for (const [added, library] of Object.entries(EDITIONS)) {
      for (const [owner, names] of Object.entries(library)) {
        candidates.push(...candidatesIn(owner, names));
        if (Number(added) <= year) kept.push(...words(names).map((key) => pathOf(owner, key)));
      }
    }
    without(`${candidates.filter((path) => !kept.includes(path)).join(' ')} TypedArray`)();
  };
}

/** The collections of IE 11 and Firefox 6 start empty whatever they are given, and do not chain. */
export const earlyCollections: Trait = () => {
  without('Map#entries Map#keys Map#values Set#entries Set#keys Set#values')();
  for (const name of words('Map Set WeakMap')) wrapConstructor(name, (Original) => new Original());
  for (const path of words('Map#set Set#add WeakMap#set')) {
    wrap<() => void>(
      path,
      (add) =>
        function (this: unknown) {
          add.apply(this, arguments as never);
        },
    );
  }
};
