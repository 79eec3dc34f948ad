import { expect, onTestFinished } from 'vitest';
import { listen } from '../../conformance/runner/server/server.ts';
import { strictApp } from './fixtures/strict-app.ts';
import { fixture, runCommand } from './run-command.ts';

/** Runs the cases of `in-app.ts` in `strict-app.ts`. */
export async function runInStrictApp(...args: string[]): ReturnType<typeof runCommand> {
  const { port, close } = await listen(strictApp);
  onTestFinished(close);
  return runCommand([
    '--app',
    `http://localhost:${port}`,
    '--cases',
    fixture('in-app.ts'),
    ...args,
  ]);
}

export const failure = (message: RegExp): object => ({
  status: 'fail',
  message: expect.stringMatching(message),
});

export async function freePort(): Promise<number> {
  const { port, close } = await listen(() => {});
  await close();
  return port;
}
