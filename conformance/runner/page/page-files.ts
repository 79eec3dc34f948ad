import type { PageManifest, PageSettings } from '../protocol.ts';
import { builtScript, type Script } from '../../plan/scripts.ts';
import type { Site } from '../../plan/plan.ts';

/** What a page loads after the harness. */
export interface PagePlan {
  scripts: Script[];
  inWorker: boolean;
  /** An expression for what carries out orders, if that is not the harness itself. */
  performer?: string;
  /** What the suite serves below `root`, if anything. */
  siteAt?(root: string): Site | undefined;
}

function html(scripts: string[], base: string, site?: Site): string {
  const tags = scripts.map((name) => `<script src="${base}${name}"></script>`);
  // The last script greets the runner, so the site's markup comes before it.
  if (site) tags.splice(-1, 0, site.markup);
  const baseTag = site ? `<base href="${site.baseURL}">` : '';
  const head = '<meta charset="utf-8"><title>Blobwright</title><link rel="icon" href="data:,">';
  return `<!doctype html><html><head>${head}${baseTag}</head><body>${tags.join('')}</body></html>`;
}

/** As in a page, a script that throws doesn't stop the next. */
function workerLoader(scripts: string[]): string {
  return `${JSON.stringify(scripts)}.forEach(function (name) {
    try {
      importScripts(name);
    } catch (error) {
      blobwrightHarness.noteError(error, name.split('/').pop());
    }
  });`;
}

/** The content of a page's folder by name. */
export function pageFiles(
  plan: PagePlan,
  settings: PageSettings,
  site?: Site,
): Map<string, string> {
  const files = new Map<string, string>();
  function add({ name, source }: Script): string {
    // The number keeps two scripts of one name apart.
    const path = `${files.size}/${name.replace(/\.[cm]?[jt]s$/, '').replace(/[^\w.-]/g, '_')}.js`;
    files.set(path, source);
    return path;
  }
  const call = (method: string, ...args: string[]): string =>
    add({
      name: method,
      source: `blobwrightHarness.${method}(${[JSON.stringify(settings), ...args]});`,
    });

  const harness = add(builtScript('toolkit/harness.js'));
  const own = [...plan.scripts, ...(site?.scripts ?? [])];
  const scripts = [harness, ...own.map(add), call('start', plan.performer ?? 'undefined')];
  const manifest: PageManifest = plan.inWorker
    ? { scripts: [harness, call('startWorker')], worker: scripts }
    : { scripts };

  if (plan.inWorker) files.set('worker.js', workerLoader(scripts));
  return files
    .set('index.html', html(manifest.scripts, settings.base, site))
    .set('manifest.json', JSON.stringify(manifest));
}
