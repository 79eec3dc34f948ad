export const EVENTS = ['loadstart', 'progress', 'load', 'abort', 'error', 'loadend'] as const;

/** Logs each event with the reader's state and result at that moment, and resolves at `loadend`. */
export function watch(reader: FileReader, log: string[]): Promise<unknown> {
  return new Promise((resolve) => {
    EVENTS.forEach((type) => {
      reader[`on${type}`] = () => {
        log.push(`${type} ${reader.readyState} ${reader.result}`);
        if (type === 'loadend') resolve(null);
      };
    });
  });
}

export const endOf = (reader: FileReader): Promise<ProgressEvent> =>
  new Promise((resolve) => (reader.onloadend = resolve));
