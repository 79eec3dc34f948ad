import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Patcher } from '../../feature.ts';
import { serveElements } from './elements.ts';
import { serveLinks } from './links.ts';
import { serveRequests } from './requests.ts';
import type { URLServer } from './server.ts';

/** Makes a server's URLs work in elements, links and requests. Other URLs pass untouched. */
export function serveURLs(scope: Scope, patch: Patcher, server: URLServer): void {
  serveRequests(scope, patch, server);
  if (!scope.document) return;
  serveElements(scope, patch, server);
  serveLinks(scope, patch, server);
}
