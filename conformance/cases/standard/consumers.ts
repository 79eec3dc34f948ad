// Everything in a page that loads a URL, and so must load an object URL.
import { firstOf } from '../kit/events.ts';
import { pixel, repeat } from '../kit/samples.ts';
import type { CaseContext, Need } from '../kit/types.ts';
import { addElement, blobOf, scriptRoute, skipWithout, urlFor } from './common.ts';

/** One load. Scripts that wrap a property often forget the attribute, so both are tried. */
interface Attempt {
  t: CaseContext;
  url: string;
  byAttribute: boolean;
}

export interface Consumer {
  /** Its case is `url.object-urls/is-<name>-source`. */
  name: string;
  /** Where HTML describes it. */
  section: string;
  needs?: Need[];
  content: () => Blob;
  /** Loads the URL, and tells whether the content took effect. */
  loads: (attempt: Attempt) => Promise<boolean>;
  /** Engines fire no event when it fails to load. */
  failsSilently?: boolean;
  /** The profiles emulate it. */
  emulated?: boolean;
}

/** Adds an element, whose attribute `name` is the URL. Gives it once it has loaded, or else null. */
async function loaded<Tag extends keyof HTMLElementTagNameMap>(
  { t, url, byAttribute }: Attempt,
  tag: Tag,
  name: string,
  attributes: Record<string, string> = {},
): Promise<HTMLElementTagNameMap[Tag] | null> {
  const element = document.createElement(tag);
  for (const key in attributes) element.setAttribute(key, attributes[key]!);
  const outcome = firstOf(element, 'load', 'loadedmetadata', 'error');
  if (byAttribute) element.setAttribute(name, url);
  else (element as unknown as Record<string, string>)[name] = url;
  addElement(t, 'p').appendChild(element);
  return (await outcome) === 'error' ? null : element;
}

const textOf = (type: string, text: string) => (): Blob => new Blob([text], { type });
const page = textOf('text/html', '<title>shown</title>');
const svg = textOf(
  'image/svg+xml',
  '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
);
const pageScript = textOf('text/javascript', 'document.body.lastChild.title = "ran"');
const workerScript = textOf('text/javascript', 'postMessage("ran")');
const styleSheet = textOf('text/css', 'body > p:last-child { margin-left: 7px }');

/** A WAV file with a second of silence: 8,000 samples of one byte. */
function silence(): Blob {
  const format = [16, 0, 0, 0, 1, 0, 1, 0, 64, 31, 0, 0, 64, 31, 0, 0, 1, 0, 8, 0];
  const head = ['RIFF', blobOf([100, 31, 0, 0]), 'WAVEfmt ', blobOf(format)];
  const data = ['data', blobOf([64, 31, 0, 0]), repeat('\x7f', 8000)];
  return new Blob(head.concat(data), { type: 'audio/wav' });
}

const hasRun = (script: Element | null): boolean => script?.parentElement!.title === 'ran';
const isStyled = (link: Element | null): boolean =>
  !!link && getComputedStyle(link.parentElement!).marginLeft === '7px';
const isShown = (frame: { contentDocument: Document | null } | null): boolean =>
  frame?.contentDocument?.title === 'shown';

function skipWithoutModules(t: CaseContext): void {
  skipWithout(t, 'module scripts', 'noModule' in document.createElement('script'));
}

function loadStyleSheet(attempt: Attempt): Promise<boolean> {
  skipWithout(attempt.t, 'load event for a style sheet', attempt.t.engine !== 'phantom19');
  return loaded(attempt, 'link', 'href', { rel: 'stylesheet' }).then(isStyled);
}

function workerSays(t: CaseContext, url: string): Promise<boolean> {
  const worker = new Worker(url);
  t.cleanUp(() => worker.terminate());
  return new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data === 'ran');
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(false);
    };
  });
}

const image = (width: number, name: string) => (attempt: Attempt) => {
  skipWithout(attempt.t, name, name in new Image());
  return loaded(attempt, 'img', name).then((one) => one?.width === width);
};

const media = (tag: 'audio' | 'video') => (attempt: Attempt) => {
  skipWithout(attempt.t, 'WAV decoder', document.createElement(tag).canPlayType?.('audio/wav'));
  return loaded(attempt, tag, 'src', { preload: 'auto' }).then((one) => one?.duration === 1);
};

const IMAGES = 'images.html#updating-the-image-data';
const SCRIPTS = 'scripting.html#prepare-the-script-element';
const STYLES = 'links.html#link-type-stylesheet';
const MEDIA = 'media.html#concept-media-load-resource';
const FRAMES = 'iframe-embed-object.html';

export const CONSUMERS: Consumer[] = [
  { name: 'an-image', emulated: true, section: IMAGES, content: pixel, loads: image(1, 'src') },
  { name: 'an-svg-image', section: IMAGES, content: svg, loads: image(3, 'src') },
  { name: 'a-srcset', section: IMAGES, content: pixel, loads: image(1, 'srcset') },
  { name: 'an-audio', section: MEDIA, content: silence, loads: media('audio') },
  { name: 'a-video', section: MEDIA, content: silence, loads: media('video') },
  {
    name: 'a-text-track',
    section: 'media.html#sourcing-out-of-band-text-tracks',
    content: textOf('text/vtt', 'WEBVTT\n\n00:00.000 --> 00:01.000\nshown\n'),
    loads({ t, url }) {
      const element = addElement(t, 'video').appendChild(document.createElement('track'));
      skipWithout(t, 'text tracks', element.track);
      element.src = url;
      element.track.mode = 'hidden';
      return firstOf(element, 'load', 'error').then(() => element.track.cues?.length === 1);
    },
  },
  {
    name: 'a-script',
    emulated: true,
    section: SCRIPTS,
    content: pageScript,
    loads: (attempt) => loaded(attempt, 'script', 'src').then(hasRun),
  },
  {
    name: 'a-module',
    section: SCRIPTS,
    content: pageScript,
    loads(attempt) {
      skipWithoutModules(attempt.t);
      // A module runs once for each URL.
      const url = `${attempt.url}#${attempt.byAttribute}`;
      return loaded({ ...attempt, url }, 'script', 'src', { type: 'module' }).then(hasRun);
    },
  },
  { name: 'a-style-sheet', section: STYLES, content: styleSheet, loads: loadStyleSheet },
  {
    name: 'an-imported-style-sheet',
    section: STYLES,
    content: styleSheet,
    loads(attempt) {
      const importer = textOf('text/css', `@import url("${attempt.url}");`)();
      return loadStyleSheet({ ...attempt, url: urlFor(attempt.t, importer) });
    },
  },
  {
    name: 'a-frame',
    emulated: true,
    section: FRAMES + '#the-iframe-element',
    content: page,
    loads: (attempt) => loaded(attempt, 'iframe', 'src').then(isShown),
    failsSilently: true,
  },
  {
    name: 'an-object',
    section: FRAMES + '#the-object-element',
    content: page,
    loads: (attempt) => loaded(attempt, 'object', 'data', { type: 'text/html' }).then(isShown),
    failsSilently: true,
  },
  {
    name: 'a-worker',
    emulated: true,
    section: 'workers.html#dom-worker',
    needs: ['start-workers'],
    content: workerScript,
    loads: ({ t, url }) => workerSays(t, url),
  },
  {
    name: 'an-import-scripts',
    section: 'workers.html#importing-scripts-and-libraries',
    needs: ['start-workers'],
    content: workerScript,
    loads: ({ t, url }) =>
      scriptRoute(t, `try { importScripts("${url}"); } catch (error) { postMessage(0); }`).then(
        (importer) => workerSays(t, importer),
      ),
  },
];
