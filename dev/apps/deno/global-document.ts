// The smallest setup: only the document is global, and Blob and URL stay Deno's.
import { JSDOM } from 'jsdom';

export const { window } = new JSDOM('', { url: 'http://localhost/' });
Object.assign(globalThis, { document: window.document });
