import { profileScripts } from '../page/plan-page.ts';
import type { Script } from '../../plan/scripts.ts';
import type { Task, Place } from '../../plan/plan.ts';
import { LoadTimeoutError, type Supervisor } from './supervisor.ts';

const PROBE_LIMIT = 10_000;

/**
 * After a page has hung as it loaded, finds which injected script is to blame, if any is.
 * A blocked page can tell nothing, so this loads pages with one more script each time.
 */
export async function findHangingScript(
  supervisor: Supervisor,
  place: Place,
  { inWorker }: Task,
  injected: Script[],
): Promise<Script | undefined> {
  const scripts = profileScripts(place);
  for (const script of injected) {
    scripts.push(script);
    try {
      await supervisor.session();
      await supervisor.load(`probe ${scripts.length}`, () => ({ scripts, inWorker }), PROBE_LIMIT);
    } catch (error) {
      await supervisor.stop();
      return error instanceof LoadTimeoutError ? script : undefined;
    }
  }
  return undefined;
}
