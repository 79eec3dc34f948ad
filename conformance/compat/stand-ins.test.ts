// The system is emulated.
import { afterEach, expect, test, vi } from 'vitest';

const system = vi.hoisted(() => ({ release: '' }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const isRelease = (path) => path === '/etc/os-release';
  return {
    ...fs,
    existsSync: (path) => isRelease(path) || fs.existsSync(path),
    readFileSync: (path, as) => (isRelease(path) ? system.release : fs.readFileSync(path, as)),
  };
});

afterEach(() => vi.unstubAllEnvs());

test.for([
  ['ID=debian\nVERSION_ID="12"', '', [['chromium102'], ['ie11'], ['wpe']]],
  ['ID=debian\nVERSION_ID="13"', '', [[], ['ie11'], []]],
  ['ID=ubuntu\nVERSION_ID="24.04"', '', [[], ['ie11'], []]],
  ['ID=ubuntu\nVERSION_ID="24.04"', '/opt/wpe', [[], ['ie11'], ['wpe']]],
])(
  'on %j with BLOBWRIGHT_WPE=%j, only what can be had stands in',
  async ([release, wpe, names]) => {
    system.release = release;
    vi.stubEnv('BLOBWRIGHT_WPE', wpe).resetModules();
    const { standInsFor } = await import('./stand-ins.ts');
    expect(Object.values(standInsFor('chrome 109, ie 11, safari 16.0'))).toEqual(names);
  },
);
