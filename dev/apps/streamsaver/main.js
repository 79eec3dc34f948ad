// Penumbra saves what it decrypts with StreamSaver. Its main file has StreamSaver built in, where no
// alias reaches, so this is the same code before it was bundled.
import api from '@transcend-io/penumbra/ts-build/src/API.js';

window.penumbra = api;
