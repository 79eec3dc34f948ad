import { once } from 'node:events';
import * as nodeModule from 'node:module';
import { decodedBody, requestApp } from './upstream.ts';

/** A place as the harness writes it: `/assets/index.js:1:2345`. */
const PLACE = /(?<=[\s"])(\/[^\s"?:]+\.[cm]?js):(\d+):(\d+)/g;
const FETCH_LIMIT = 3000;

/** The map that bundlers write beside a script. An app need not have one. */
async function fetchMap(app: URL, script: string): Promise<nodeModule.SourceMap | undefined> {
  try {
    const signal = AbortSignal.timeout(FETCH_LIMIT);
    const [reply] = await once(
      requestApp(app, { path: `${script}.map`, signal }).end(),
      'response',
    );
    return new nodeModule.SourceMap(JSON.parse(String(await decodedBody(reply))));
  } catch {
    return undefined;
  }
}

/** Gives a function that turns the places in a text into those of the app's source files. */
export function placeMapper(app: URL): (text: string) => Promise<string> {
  const maps = new Map<string, nodeModule.SourceMap | undefined>();
  return async (text) => {
    for (const [, script] of text.matchAll(PLACE)) {
      if (!maps.has(script!)) maps.set(script!, await fetchMap(app, script!));
    }
    return text.replace(PLACE, (place, script, line, column) => {
      const entry = maps.get(script)?.findEntry(line - 1, column - 1);
      // Node gives the last entry before the place, which on another line says nothing about it.
      if (
        !entry ||
        !('originalSource' in entry) ||
        !entry.originalSource ||
        entry.generatedLine !== line - 1
      )
        return place;
      const file = entry.originalSource.replace(/^(webpack:\/\/[^/]*\/|\.\.?\/)+/, '');
      return `${file}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    });
  };
}
