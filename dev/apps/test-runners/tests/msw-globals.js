// What MSW itself needs and Jest's window lacks. None of it has to do with files.
import { TextDecoder, TextEncoder } from 'node:util';
import { BroadcastChannel } from 'node:worker_threads';

globalThis.BroadcastChannel ??= BroadcastChannel;
globalThis.TextDecoder ??= TextDecoder;
globalThis.TextEncoder ??= TextEncoder;
