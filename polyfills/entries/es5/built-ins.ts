// The functions that Blobwright uses and old engines lack. core-js keeps those that work.
import 'core-js/modules/es.function.bind.js';
import 'core-js/modules/es.object.assign.js';
import 'core-js/modules/es.array.fill.js';
import { globalScope } from '../../../adapters/platform/scope.ts';
import { holds } from '../../feature.ts';
import { createPatcher } from '../../patcher.ts';
import { bridgeEmulatedBuffers } from '../../standard/blob/emulated-buffers.ts';

holds(() => bridgeEmulatedBuffers(globalScope, createPatcher([])));
