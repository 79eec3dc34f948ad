let lastSave: Promise<unknown> | undefined;

/**
 * Runs a save, and resolves to its Blob as soon as that is handed to the browser. The download is
 * left out, since it would go on in other processes during the next contender's turn.
 */
export function handOver(saving: () => Promise<unknown>): Promise<Blob> {
  const { createObjectURL } = URL;
  HTMLAnchorElement.prototype.dispatchEvent = () => true;
  return new Promise((resolve, reject) => {
    URL.createObjectURL = (blob) => {
      URL.createObjectURL = createObjectURL;
      resolve(blob as Blob);
      // An empty Blob stands in, so that the URL does not keep the file in memory.
      return createObjectURL(new Blob());
    };
    lastSave = saving().catch(reject);
  });
}

/** Waits until the queue of downloads is free, which keeps its pauses off the clock. */
export async function afterLastSave(): Promise<void> {
  await lastSave;
  await new Promise((resolve) => setTimeout(resolve, 250));
}
