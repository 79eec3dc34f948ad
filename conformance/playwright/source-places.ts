import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';

/** A frame of a stack, as any engine writes it. */
const FRAME = /((?:blob:)?https?:\/\/\S+?):(\d+):(\d+)(?=\)|$)/gm;
const LIBRARY = /node_modules|\/blobwright[\w.-]*\.js/;
const FETCH_LIMIT = 3000;

const maps = new Map<string, Promise<SourceMap | undefined>>();

/** The map that bundlers write beside a script. An app need not have one. */
async function fetchMap(script: string): Promise<SourceMap | undefined> {
  try {
    const reply = await fetch(`${script}.map`, { signal: AbortSignal.timeout(FETCH_LIMIT) });
    return new SourceMap((await reply.json()) as SourceMapPayload);
  } catch {
    return undefined;
  }
}

async function originalPlace(url: string, line: number, column: number): Promise<string> {
  const { origin, pathname } = new URL(url);
  const script = origin + pathname;
  if (/\.[cm]?js$/.test(pathname) && !maps.has(script)) maps.set(script, fetchMap(script));
  const entry = Object((await maps.get(script))?.findEntry(line - 1, column - 1)) as SourceMapping;
  // Node gives the last entry before the place, which on another line says nothing about it.
  if (!entry.originalSource || entry.generatedLine !== line - 1)
    return `${url.startsWith('blob:') ? url : pathname}:${line}:${column}`;
  const file = entry.originalSource.replace(/^(webpack:\/\/[^/]*\/|\.\.?\/)+/, '');
  return `${file}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

/** The innermost frame of a stack that lies in the app's own code, or else in a library of the app. */
export async function placeIn(stack: string): Promise<string | undefined> {
  const frames = [...stack.matchAll(FRAME)];
  const places = await Promise.all(
    frames.map(([, url, line, column]) => originalPlace(url!, Number(line), Number(column))),
  );
  return places.find((place) => !LIBRARY.test(place)) ?? places[0];
}
