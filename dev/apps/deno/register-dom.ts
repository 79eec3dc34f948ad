import { GlobalRegistrator } from '@happy-dom/global-registrator';

// Deno 2.9 fires its own `load` event through this global, and happy-dom's would throw.
const { dispatchEvent } = globalThis;
GlobalRegistrator.register({ url: 'http://localhost/' });
globalThis.dispatchEvent = dispatchEvent;
