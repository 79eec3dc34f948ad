import { scope } from './natives.ts';
import { show } from './values.ts';

/** The errors that nothing has caught in this page, in order. */
export const errors: string[] = [];

/** Records an uncaught error, with the name of the script that threw it if that is known. */
export function noteError(error: unknown, script?: string): void {
  const text = typeof error === 'string' ? error : show(error);
  errors.push(script ? `${text} (in ${script})` : text);
}

export function watchForErrors(): void {
  scope.addEventListener?.('error', (event) => {
    noteError(event.error ?? event.message, event.filename?.split('/').pop());
    // Or a worker's error would be one of its page too.
    event.preventDefault();
  });
}
