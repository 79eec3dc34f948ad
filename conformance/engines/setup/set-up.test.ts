// Other people's machines, emulated: each program is a shell script that stands in for the real one.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  afterAll,
  afterEach,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { playwright } from '../drivers/playwright-builds.ts';
import { engines } from '../index.ts';
import { settingFor } from '../locations.ts';
import { isDebian, isRoot } from '../system/machine.ts';
import { playwrightCommand } from '../system/privileged.ts';
import { setUp } from './set-up.ts';

vi.mock('../system/machine.ts');

// One for all tests, since Playwright reads its setting only once.
const machine = mkdtempSync(join(tmpdir(), 'blobwright-test-'));
const at = (path) => join(machine, path);

function script(path, body = '') {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

/** A program that notes how it was called. */
const noting = (name, body = '') =>
  script(at(`bin/${name}`), `echo "${name} $*" >> ${at('log')}\n${body}`);
const calls = () => (existsSync(at('log')) ? readFileSync(at('log'), 'utf8') : '');
const lacking = (library) =>
  `echo "error while loading shared libraries: ${library}: cannot open shared object file" >&2; exit 127`;

function emulate({ debian = false, root = false, apt = true }) {
  vi.mocked(isDebian).mockReturnValue(debian);
  vi.mocked(isRoot).mockReturnValue(root);
  if (apt) noting('apt-get');
}

const engine = (name) => engines.find((one) => one.name === name);
const setUpNamed = (...names) => setUp(names.map(engine), { named: true });

beforeEach(() => {
  rmSync(machine, { recursive: true });
  for (const { name } of engines) vi.stubEnv(settingFor(name), '');
  vi.stubEnv('PATH', `${at('bin')}:${at('later')}`);
  vi.stubEnv('BLOBWRIGHT_CACHE', at('cache'));
  vi.stubEnv('PLAYWRIGHT_BROWSERS_PATH', at('builds'));
  // It is what runs Playwright's command.
  vi.stubEnv('BLOBWRIGHT_NODE', at('bin/node'));
  noting('node');
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
afterAll(() => rmSync(machine, { recursive: true }));

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('setup', () => {
  test("passes over Ubuntu's snaps, and asks Playwright for its builds", async () => {
    emulate({});
    script(at('bin/chromium-browser'), 'exec /snap/bin/chromium "$@"');
    script(at('bin/firefox'), 'if ! [ -x /snap/bin/firefox ]; then exit 1; fi');
    script(at('bin/snap'));
    symlinkSync('snap', at('bin/chromium'));

    const { faults } = await setUpNamed('chromium', 'firefox');
    expect(calls()).toMatch(/cli\.js install .*chromium\n.*cli\.js install .*firefox\n/);
    expect(faults).toHaveLength(2);

    script(at('later/firefox'));
    expect(await engine('firefox').find()).toBe(at('later/firefox'));
  });

  test('without root, prints one command for all the libraries that are missing', async () => {
    emulate({});
    for (const name of ['chromium', 'firefox', 'webkit'])
      script(playwright()[name].executablePath(), lacking(`lib${name}.so.0`));
    script(at('cache/phantom21'), lacking('libfontconfig.so.1'));

    const { faults } = await setUpNamed('chromium', 'firefox', 'webkit', 'phantom21');
    const installDeps = `sudo ${process.execPath} ${playwrightCommand()} install-deps`;
    const apt =
      "sudo sh -c 'apt-get update && apt-get install --yes --no-install-recommends fontconfig'";
    expect(faults).toEqual([
      'Cannot get chromium: it lacks the system library libchromium.so.0',
      'Cannot get firefox: it lacks the system library libfirefox.so.0',
      'Cannot get webkit: it lacks the system library libwebkit.so.0',
      'Cannot get phantom21: it lacks the system library libfontconfig.so.1',
      `Run this, and then setup again:\n  ${apt} && ${installDeps} chromium firefox webkit`,
    ]);
    expect(calls()).toBe('');
    await expect(engine('chromium').launch()).rejects.toThrow(`${installDeps} chromium`);
    await expect(engine('webkit').launch()).rejects.toThrow(`${installDeps} webkit`);
  });

  test("as root, has Playwright install its build's libraries", async () => {
    emulate({ root: true });
    script(playwright().chromium.executablePath(), lacking('libnss3.so'));
    await setUpNamed('chromium');
    expect(calls()).toBe(`node ${playwrightCommand()} install-deps chromium\n`);
  });

  test('without apt, names the library and no command', async () => {
    emulate({ root: true, apt: false });
    script(at('cache/phantom21'), lacking('libfontconfig.so.1'));
    expect((await setUpNamed('phantom21')).faults).toEqual([
      expect.stringMatching(/libfontconfig\.so\.1\. Install the package that has it$/),
    ]);
  });

  test.each([false, true])('on Debian, is content with Chrome (root: %s)', async (root) => {
    emulate({ debian: true, root });
    script(at('bin/google-chrome'));
    expect(await setUpNamed('chromium')).toEqual({ faults: [], notes: [] });
    expect(calls()).toBe('');
  });

  test('on Debian without root, asks only for what is missing', async () => {
    emulate({ debian: true });
    script(at('bin/google-chrome'));
    script(at('cache/phantom21'), 'echo 2.1.1');
    const wanted = ['chromium', 'firefox', 'qtwebkit', 'phantom21'].map(engine);
    const { faults, notes } = await setUp(wanted, { named: false });
    expect(faults.at(-1)).toMatch(/sudo sh -c '.* --no-install-recommends firefox-esr'$/);
    expect(notes.at(-1)).toMatch(/ python3-pyqt5\.qtwebkit'$/);
  });

  test('goes on after an engine that cannot be had', async () => {
    emulate({ debian: true, root: true });
    vi.stubEnv('BLOBWRIGHT_DENO', '/nowhere');
    noting('npm', 'echo > other.tgz');
    noting(
      'apt-get',
      `case "$*" in *firefox-esr) /bin/cp "$0" ${at('bin/firefox-esr')};; *) exit 100;; esac`,
    );

    const { faults } = await setUpNamed('deno', 'phantom19', 'qtwebkit', 'firefox');
    expect(faults).toEqual([
      expect.stringContaining('BLOBWRIGHT_DENO names /nowhere'),
      expect.stringMatching(/^Cannot get phantom19: the checksum .* is not the known one/),
      expect.stringMatching(/^Cannot get qtwebkit: .*code 100/),
    ]);
    expect(await engine('firefox').find()).toBe(at('bin/firefox-esr'));
  });

  test('asks conda-forge before npm, and keeps no program with another checksum', async () => {
    emulate({});
    noting('curl', 'echo other > "$9"');
    noting('npm', '[ $1 = config ]');
    const { faults } = await setUpNamed('phantom21');
    expect(calls()).toMatch(
      /^curl .*conda-forge.linux-64.phantomjs-2.*\nnpm config .*\nnpm ping .*\nnpm pack .*\n$/,
    );
    expect(console.error).toHaveBeenCalledWith(
      expect.stringMatching(/conda-forge's .*: the checksum/),
    );
    expect(faults).toHaveLength(1);
    expect(existsSync(at('cache/phantom21'))).toBe(false);
  });

  test('lists phantom19 as unavailable on an Intel Mac, whose system runs no 32-bit program', async () => {
    emulate({ apt: false });
    noting('npm', '[ $1 = config ]');
    vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
    const wanted = ['phantom19', 'phantom21', 'firefox115'].map(engine);
    expect(await setUp(wanted, { named: false })).toEqual({
      faults: [expect.stringMatching(/^Cannot get phantom21: npm failed/)],
      notes: ['phantom19', 'firefox115'].map((name) =>
        expect.stringContaining(`Cannot get ${name}: there is none for darwin on x64`),
      ),
    });
  });

  test.each(['webkit2gtk-driver', 'webkitgtk-webdriver'])('takes %s for WebKit', async (name) => {
    emulate({ debian: true });
    const asked = async () => (await setUpNamed('webkit-opfs')).faults.at(-1);
    expect(await asked()).toMatch(/ satisfy .* "webkit2gtk-driver \| webkitgtk-webdriver" xvfb'$/);
    script(at('bin/dpkg-query'), `case "$*" in *${name}*) printf 'installed ';; esac`);
    expect(await asked()).toMatch(/ install --yes --no-install-recommends xvfb'$/);
  });

  test('downloads no old Firefox before it can be unpacked and started', async () => {
    emulate({});
    noting('curl');
    const { faults, notes } = await setUp([engine('firefox115')], { named: false });
    expect([faults, calls()]).toEqual([[], '']);
    expect(notes.at(-1)).toMatch(/sudo .* unzip zstd .* libdbus-glib-1-2 /);
  });

  test('starts no further download after Ctrl-C', async () => {
    emulate({});
    const interruption = new AbortController();
    const interrupt = () => interruption.abort();
    process.on('SIGUSR2', interrupt);
    onTestFinished(() => void process.off('SIGUSR2', interrupt));
    noting('npm', `[ $1 = config ] && exit; kill -USR2 ${process.pid}; exec /bin/sleep 5`);
    const wanted = ['phantom19', 'phantom21'].map(engine);
    await expect(setUp(wanted, { named: true, signal: interruption.signal })).rejects.toThrow(
      'aborted',
    );
    expect(calls()).toMatch(/^npm config .*\nnpm ping .*\n$/);
  });

  test('fails for an engine that the system has none of only if it was named', async () => {
    emulate({});
    const line = expect.stringMatching(/^Cannot get webkit-opfs: .*webkit2gtk-driver and xvfb/);
    const wanted = [engine('webkit-opfs')];
    expect(await setUp(wanted, { named: false })).toEqual({ faults: [], notes: [line] });
    expect(await setUp(wanted, { named: true })).toEqual({ faults: [line], notes: [] });
  });
});
