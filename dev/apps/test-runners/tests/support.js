export const runner = process.env.RUNNER;

/** `jest` or `vi`, which agree on all that the suite uses. */
export const mocks = runner.startsWith('jest') ? jest : vi;

const undos = [];

/** Runs `undo` when the current test has ended. */
export function afterTest(undo) {
  undos.push(undo);
}

afterEach(() => {
  mocks.useRealTimers();
  mocks.restoreAllMocks();
  while (undos.length) undos.pop()();
  globalThis.document?.body.replaceChildren();
});

/** Sets a property by plain assignment, as tests do, until the current test has ended. */
export function assign(target, key, value) {
  const before = Object.getOwnPropertyDescriptor(target, key);
  const valueBefore = target[key];
  target[key] = value;
  afterTest(() => {
    if (before) target[key] = valueBefore;
    else delete target[key];
  });
  return value;
}

/** `test`, but skipped in runners where the habit cannot work, each given with its reason. */
export function testExcept(reasons) {
  const reason = reasons[runner];
  return reason ? (name, body) => test.skip(`${name} (${reason})`, body) : test;
}

/** The same, for a habit that an entry mends: it is skipped only in the setups that lack that one. */
export function testMendedBy(entry, reasons) {
  const isMended = process.env.SETUP === entry || process.env.SETUP === 'testing';
  return isMended ? test : testExcept(reasons);
}

/** The result of a FileReader's method. */
export function read(method, ...args) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader[method](...args);
  });
}

const { setTimeout: realSetTimeout } = globalThis;

/** Lets the timers run that are due now, and those that they set. jsdom navigates in one. */
export async function dueTimers() {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => realSetTimeout(resolve));
}

/** Collects what the simulated DOM logs, such as "Not implemented: navigation". */
export function watchLog() {
  const logged = [];
  mocks.spyOn(console, 'error').mockImplementation((error) => logged.push(String(error)));
  // Vitest gives jsdom the console of its worker, not that of the test.
  const onError = (error) => logged.push(String(error));
  const virtualConsole = globalThis.jsdom?.virtualConsole;
  virtualConsole?.on('jsdomError', onError);
  afterTest(() => virtualConsole?.off('jsdomError', onError));
  return logged;
}
