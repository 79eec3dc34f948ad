import { define, type Trait } from '../edit.ts';

/** What the browser says of itself. `rest` is its user agent after `Mozilla/5.0`. */
export function identity(platform: string, rest: string): Trait {
  const values = {
    userAgent: `Mozilla/5.0 ${rest}`,
    appVersion: `5.0 ${rest}`,
    platform,
    vendor: /Mac OS X/.test(rest)
      ? 'Apple Computer, Inc.'
      : /Android/.test(rest)
        ? 'Google Inc.'
        : '',
  };
  return () => {
    for (const key of Object.keys(values) as (keyof typeof values)[]) {
      define(`Navigator#${key}`, values[key]);
      define(`WorkerNavigator#${key}`, values[key]);
    }
    const ie = /Trident\/(\d)/.exec(rest);
    if (ie) define('Document#documentMode', Number(ie[1]) + 4);
  };
}
