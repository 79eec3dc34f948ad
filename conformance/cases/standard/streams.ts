export async function chunksOf<T>(stream: ReadableStream<T>): Promise<T[]> {
  if (!(stream instanceof ReadableStream)) {
    throw new TypeError('The stream is not a ReadableStream of this global');
  }
  const reader = stream.getReader();
  const chunks: T[] = [];
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    chunks.push(step.value);
  }
  return chunks;
}

export function textStreamOf(blob: Blob): ReadableStream<string> {
  return (blob as Blob & { textStream(): ReadableStream<string> }).textStream();
}
