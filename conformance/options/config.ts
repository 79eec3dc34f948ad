import { CONFIG_KEYS, type Config } from './table.ts';

/**
 * Gives the content of a config file its type.
 *
 * @example
 * export default defineConfig({ cases: ['test/*.case.ts'], engines: ['firefox68', 'phantom21'] });
 */
export function defineConfig(config: Config): Config {
  return config;
}

/** The key that a misspelt one means: it starts with it, or has the same letters. */
function hintFor(key: string): string {
  const lettersOf = (word: string): string =>
    [...word.toLowerCase().replace(/\W/g, '')].sort().join('');
  const keys = Object.keys(CONFIG_KEYS);
  const meant = keys.find((one) => one.startsWith(key) || lettersOf(one) === lettersOf(key));
  return meant ? `did you mean "${meant}"?` : `choose from ${keys.join(', ')}`;
}

/** Throws for the first key that is unknown, or whose value is of the wrong kind. */
export function checkConfig(config: object): asserts config is Config {
  for (const [key, value] of Object.entries(config)) {
    if (!Object.hasOwn(CONFIG_KEYS, key))
      throw new TypeError(`"${key}" is not an option; ${hintFor(key)}`);
    const { accepts, wanted } = CONFIG_KEYS[key]!.kind;
    if (value !== undefined && !accepts(value)) throw new TypeError(`"${key}" must be ${wanted}`);
  }
}
