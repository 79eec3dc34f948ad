// Readers of zip archives that are not ours. Each reads every byte, and rejects at any fault.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export interface Listed {
  name: string;
  size: number;
  crc: number;
}

async function output(command: string, ...args: string[]): Promise<string> {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  return (await promisify(execFile)(command, args, { env, maxBuffer: 2 ** 26 })).stdout;
}

async function listings(command: string, program: string, archives: string[]): Promise<Listed[][]> {
  const lines = await output(
    command,
    fileURLToPath(new URL(program, import.meta.url)),
    ...archives,
  );
  const parse = (entry: string): Listed => {
    const [name, size, crc] = entry.split(' ');
    return { name: Buffer.from(name!, 'base64').toString(), size: Number(size), crc: Number(crc) };
  };
  return lines
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split(',').slice(0, -1).map(parse));
}

/** What Python's zipfile finds in each archive, by way of its directory. */
export function listWithPython(...archives: string[]): Promise<Listed[][]> {
  return listings('python3', 'list-zip.py', archives);
}

/** What Java's ZipInputStream finds in each archive, as it streams by. */
export function listWithJava(...archives: string[]): Promise<Listed[][]> {
  return listings('java', 'ListZip.java', archives);
}

/** Runs Info-ZIP, for which even a warning is a failure. */
export function unzip(...args: string[]): Promise<string> {
  return output('unzip', '-q', ...args);
}
