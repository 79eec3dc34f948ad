// Runs a command under another version of Node: npm run with-node -- 24 npm test
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { runnerImport } from 'vite';

const [major, command, ...args] = process.argv.slice(2);
try {
  if (!command) throw new Error('Usage: npm run with-node -- <major version> <command…>');
  // Node 20 cannot import TypeScript by itself.
  const { module } = await runnerImport(join(import.meta.dirname, 'get-node.ts'));
  const env = await module.environmentOfNode(major);
  const { error, status } = spawnSync(command, args, { env, stdio: 'inherit' });
  if (error) throw new Error(`Cannot run ${command}: ${error.message}`);
  process.exitCode = status ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
