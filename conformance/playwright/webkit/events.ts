import type { EventEmitter } from 'node:events';
import type { Page } from 'playwright-core';

/** A page is an event emitter, though its type lists only the ways to listen. */
export function emitOn(page: Page, event: string, value: object): void {
  (page as unknown as EventEmitter).emit(event, value);
}
