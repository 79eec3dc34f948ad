import './registry.ts';
import { globalScope } from '../../adapters/platform/scope.ts';
import { shareWithWorkers } from '../standard/url/registry-workers.ts';

shareWithWorkers(globalScope);
