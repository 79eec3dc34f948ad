const NAMES = [
  'ie9',
  'ie10',
  'ie11',
  'edge-legacy',
  'firefox4',
  'firefox12',
  'safari6',
  'android4',
  'safari10',
  'ios12',
  'no-file-api',
] as const;

export type ProfileName = (typeof NAMES)[number];

/** The browsers that Chromium can emulate. Their traits load only in a browser: see `main.ts`. */
export const profileNames: string[] = NAMES.slice();
