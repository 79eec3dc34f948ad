import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isMock } from '../../patcher.ts';

export interface ReadListener<T> {
  load(result: T): void;
  fail(error: Error): void;
  progress?(loaded: number): void;
}

export type EngineReader = typeof FileReader | undefined;

/** The property of our FileReader that holds the engine's. */
export const ENGINE_READER = '__blobwrightReader';

/**
 * Error names by FileError code. Before Firefox 13 and in PhantomJS, a read error has only a code.
 */
const ERROR_NAMES: Record<number, string> = {
  1: 'NotFoundError',
  2: 'SecurityError',
  5: 'EncodingError',
};

/** The engine's own FileReader, if it has one. */
export function engineReader({ FileReader }: Scope): EngineReader {
  return FileReader && ENGINE_READER in FileReader
    ? (FileReader[ENGINE_READER] as EngineReader)
    : FileReader;
}

/**
 * Whether FileReader is a test suite's own mock or stand-in, which must be left alone. A stand-in has
 * the few members that its tests use; every real implementation has these two.
 */
export function isTestDouble({ FileReader }: Scope): boolean {
  return (
    isMock(FileReader) || !(Object(FileReader.prototype).abort && 'onloadstart' in new FileReader())
  );
}

/**
 * Starts a read with the engine's reader and returns it; undefined if there is none or it refuses
 * the Blob.
 */
export function readWithEngine<T>(
  scope: Scope,
  Reader: EngineReader,
  method: 'readAsArrayBuffer' | 'readAsText',
  args: [blob: Blob, encoding?: string],
  listener: ReadListener<T>,
): FileReader | undefined {
  try {
    const reader = new Reader!();
    reader.onprogress = ({ loaded }) => listener.progress?.(loaded);
    reader.onload = () => listener.load(reader.result as T);
    reader.onerror = () => {
      const { name, code, message } = reader.error!;
      const standardName = name || ERROR_NAMES[code] || 'NotReadableError';
      listener.fail(platformError(standardName, message || 'Cannot read the Blob', scope));
    };
    reader[method](...(args as [Blob]));
    return reader;
  } catch {
    return undefined;
  }
}
