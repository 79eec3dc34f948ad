import type { Route } from './route.ts';

/** The app's own way to save, such as a bridge to native code. */
export const fallback: Route = {
  via: 'fallback',
  isAvailable: (options) => options.fallback,
  send: (blob, name, options) => options.fallback!(blob, name),
};
