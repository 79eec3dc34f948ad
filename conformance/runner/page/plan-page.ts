import type { Place, Suite, Task, Variant } from '../../plan/plan.ts';
import { builtScript, type Script } from '../../plan/scripts.ts';
import type { PagePlan } from './page-files.ts';

export function profileScripts({ profile }: Place): Script[] {
  if (!profile) return [];
  const source = `blobwrightProfiles.applyProfile(${JSON.stringify(profile)});`;
  return [builtScript('toolkit/profiles.js'), { name: profile, source }];
}

/** Tasks whose pages would load the same polyfills in the same kind of global have the same key. */
export function pageKey(task: Task, variant: Variant): string {
  return JSON.stringify([task.inWorker, variant.polyfillsFor(task).map(({ name }) => name)]);
}

export function planPage(task: Task, place: Place, variant: Variant, suite: Suite): PagePlan {
  const setup = [...profileScripts(place), ...variant.polyfillsFor(task)];
  return {
    inWorker: task.inWorker,
    performer: suite.performer,
    scripts: [...setup, ...suite.scriptsFor(task, place)],
    siteAt: (root) => suite.siteFor?.(task, place, root, setup),
  };
}
