/** Some ways to do one job, prepared for one size of input. It runs inside the engine. */
export interface Contest<Output = never> {
  /** By name. One that the engine lacks is left out. */
  contenders: Record<string, (() => Output | Promise<Output>) | undefined>;
  /** Runs before each turn, off the clock. */
  setUp?(): void;
  /** In bytes, where the outputs may differ in that. */
  sizeOf?(output: Output): number;
  /** Whether a turn's output is right. It runs after each turn, off the clock. */
  isRight(output: Output): boolean | Promise<boolean>;
}

/** Bytes that are the same in each run, and that do not compress. */
export function noise(length: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  for (let index = 0, state = 1; index < length; index++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    bytes[index] = state >>> 24;
  }
  return bytes;
}

/** 64 bytes, with characters of one, two, three and four. */
export const LINE = '2026-03-01,Zoë Müller,東京都,😀,plain text to fill it up\n';

export function areEqual(actual: Uint8Array, expected: Uint8Array): boolean {
  return (
    actual.length === expected.length && actual.every((byte, index) => byte === expected[index])
  );
}

export function blankFrame(): HTMLIFrameElement {
  return document.body.appendChild(document.createElement('iframe'));
}
