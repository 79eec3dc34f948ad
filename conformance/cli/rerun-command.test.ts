import { expect, test } from 'vitest';
import { rerunCommand } from './rerun-command.ts';

test("repeats the config and the app, but not the app's password", () => {
  const flags = { config: 'a.ts', app: 'http://ada:secret@localhost:4173' };
  expect(rerunCommand({ id: 'a/b', engine: 'chromium', profile: 'ie11' }, flags)).toContain(
    'run --profile ie11 --config a.ts --app http://USER:PASSWORD@localhost:4173 --grep',
  );
});
