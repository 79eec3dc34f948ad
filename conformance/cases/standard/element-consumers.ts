// The elements, windows and fonts that load a URL, and so must load an object URL.
import { delay, firstOf } from '../kit/events.ts';
import { pixel, repeat } from '../kit/samples.ts';
import { addElement, blobOf, urlFor } from './common.ts';
import { textOf, type Attempt, type Consumer } from './consumer.ts';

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

const PAGE_ROUTE = { headers: { 'Content-Type': 'text/html' }, body: '<title>shown</title>' };
const page = textOf('text/html', PAGE_ROUTE.body);
const svg = textOf(
  'image/svg+xml',
  '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
);
const pageScript = textOf('text/javascript', 'document.body.lastChild.title = "ran"');
const styleSheet = textOf('text/css', 'body > p:last-child { margin-left: 7px }');

/** A WAV file with a second of silence: 8,000 samples of one byte. */
function silence(): Blob {
  const format = [16, 0, 0, 0, 1, 0, 1, 0, 64, 31, 0, 0, 64, 31, 0, 0, 1, 0, 8, 0];
  const head = ['RIFF', blobOf([100, 31, 0, 0]), 'WAVEfmt ', blobOf(format)];
  const data = ['data', blobOf([64, 31, 0, 0]), repeat('\x7f', 8000)];
  return new Blob(head.concat(data), { type: 'audio/wav' });
}

/** A TrueType font with one glyph of three points. */
const FONT =
  'AAEAAAAKAIAAAwAgT1MvMiX6JRIAAACsAAAATmNtYXAADACUAAAA/AAAACxnbHlmAwIBBAAAASgAAAAgaGVhZF8UQOYAAA' +
  'FIAAAANmhoZWEDIwEvAAABgAAAACRobXR4A+gAAAAAAaQAAAAIbG9jYQAQAAAAAAGsAAAABm1heHAABAAFAAABtAAAACBu' +
  'YW1lACcIfwAAAdQAAAAgcG9zdAADAAAAAAH0AAAAIAAAAfQBkAAFAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA' +
  'AAAAAAAAAAAAAAAAAAAAAAAAAgICAgAEAAYQBhAyD/OAAAAyAAyAAAAAAAAQADAAEAAAAMAAQAIAAAAAQABAABAAAAYf//' +
  'AAAAYf///6AAAQAAAAAAAQAAAAAAAQABAAIAAAEBAQAAAAEAAAAAAAAAAQAAAAABAAAAAQAAAAAAAF8PPPUAAAPoAAAAAA' +
  'AAAAAAAAAAAAAAAAAAAAAAAQABAAAACAACAAAAAAAAAAEAAAMg/zgAAAH0AAAAAAABAAEAAAAAAAAAAAAAAAAAAAACAfQA' +
  'AAH0AAAAAAAAABAAAAABAAAAAgADAAEAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAgAeAAMAAQQJAAEAAgAAAAMAAQQJAA' +
  'YAAgAAAGEAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==';

const loadsAsFont = (url: string): Promise<boolean> =>
  new FontFace('a', `url("${url}")`, {}).load().then(Boolean, () => false);

const hasRun = (script: Element | null): boolean => script?.parentElement!.title === 'ran';

function isStyled(link: Element | null): boolean {
  if (!link) return false;
  const parent = link.parentElement!;
  const { marginLeft } = getComputedStyle(parent);
  // Otherwise this sheet would style the next attempt too.
  parent.removeChild(link);
  return marginLeft === '7px';
}

/** The document must also keep the URL's fragment, as a PDF viewer needs for `#page=2`. */
async function showsPage(
  { url }: Attempt,
  loading: Promise<{ contentDocument: Document | null } | null>,
): Promise<boolean> {
  const shown = (await loading)?.contentDocument;
  return shown?.title === 'shown' && shown.location.hash === url.replace(/^[^#]*/, '');
}

async function showsInWindow(attempt: Attempt): Promise<boolean> {
  const opened = window.open(attempt.url);
  if (!opened) return false;
  attempt.t.cleanUp(() => opened.close());
  // Some engines drop the listeners of a new window as its page arrives.
  const limit = Date.now() + 5000;
  while (!opened.document.title && Date.now() < limit) await delay(10);
  return showsPage(attempt, Promise.resolve({ contentDocument: opened.document }));
}

const loadStyleSheet = (attempt: Attempt): Promise<boolean> =>
  loaded(attempt, 'link', 'href', { rel: 'stylesheet' }).then(isStyled);

const image = (width: number, name: string) => (attempt: Attempt) =>
  loaded(attempt, 'img', name).then((one) => one?.width === width);

const media = (tag: 'audio' | 'video') => (attempt: Attempt) =>
  loaded(attempt, tag, 'src', { preload: 'auto' }).then((one) => one?.duration === 1);

const property = (tag: string, name: string): Consumer['requires'] => [
  `${name} on <${tag}>`,
  () => name in document.createElement(tag),
];
const WAV: Consumer['requires'] = [
  'WAV decoder',
  () => document.createElement('audio').canPlayType?.('audio/wav'),
];
const LINK_EVENTS: Consumer['requires'] = [
  'load event for a style sheet',
  (t) => t.engine !== 'phantom19',
];

const IMAGES = 'images.html#updating-the-image-data';
const SCRIPTS = 'scripting.html#prepare-the-script-element';
const STYLES = 'links.html#link-type-stylesheet';
const MEDIA = 'media.html#concept-media-load-resource';
const FRAMES = 'iframe-embed-object.html';

export const ELEMENT_CONSUMERS: Consumer[] = [
  { name: 'an-image', emulated: true, section: IMAGES, content: pixel, loads: image(1, 'src') },
  { name: 'an-svg-image', section: IMAGES, content: svg, loads: image(3, 'src') },
  {
    name: 'a-srcset',
    section: IMAGES,
    requires: property('img', 'srcset'),
    content: pixel,
    loads: image(1, 'srcset'),
  },
  {
    name: 'an-image-button',
    section: 'input.html#image-button-state-(type=image)',
    content: pixel,
    loads: (attempt) => loaded(attempt, 'input', 'src', { type: 'image' }).then(Boolean),
  },
  { name: 'an-audio', section: MEDIA, requires: WAV, content: silence, loads: media('audio') },
  { name: 'a-video', section: MEDIA, requires: WAV, content: silence, loads: media('video') },
  {
    name: 'a-source-element',
    section: 'embedded-content.html#the-source-element',
    requires: WAV,
    content: silence,
    loads({ t, url }) {
      const audio = addElement(t, 'audio', { preload: 'auto' });
      const source = document.createElement('source');
      source.src = url;
      audio.appendChild(source);
      const outcomes = [firstOf(audio, 'loadedmetadata'), firstOf(source, 'error')];
      return Promise.race(outcomes).then((outcome) => outcome !== 'error');
    },
  },
  {
    name: 'a-text-track',
    section: 'media.html#sourcing-out-of-band-text-tracks',
    requires: property('track', 'track'),
    content: textOf('text/vtt', 'WEBVTT\n\n00:00.000 --> 00:01.000\nshown\n'),
    loads({ t, url }) {
      const element = addElement(t, 'video').appendChild(document.createElement('track'));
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
    requires: property('script', 'noModule'),
    content: pageScript,
    loads(attempt) {
      // A module runs once for each URL.
      const url = `${attempt.url}#${attempt.byAttribute}`;
      return loaded({ ...attempt, url }, 'script', 'src', { type: 'module' }).then(hasRun);
    },
  },
  {
    name: 'a-style-sheet',
    section: STYLES,
    requires: LINK_EVENTS,
    content: styleSheet,
    loads: loadStyleSheet,
  },
  {
    name: 'an-imported-style-sheet',
    section: STYLES,
    requires: LINK_EVENTS,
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
    loads: (attempt) => showsPage(attempt, loaded(attempt, 'iframe', 'src')),
    failsSilently: true,
  },
  {
    name: 'an-object',
    section: FRAMES + '#the-object-element',
    content: page,
    loads: (attempt) =>
      showsPage(attempt, loaded(attempt, 'object', 'data', { type: 'text/html' })),
    failsSilently: true,
  },
  {
    name: 'an-embed',
    section: FRAMES + '#the-embed-element',
    content: svg,
    loads: (attempt) => loaded(attempt, 'embed', 'src').then((one) => !!one?.getSVGDocument()),
    failsSilently: true,
  },
  {
    name: 'a-window',
    section: 'nav-history-apis.html#dom-open',
    requires: [
      'way to open a window without a click',
      (t) => t.host.route(PAGE_ROUTE).then((url) => showsInWindow({ t, url, byAttribute: false })),
    ],
    content: page,
    loads: showsInWindow,
    failsSilently: true,
  },
  {
    name: 'a-font',
    section: 'urls-and-fetching.html#fetching-resources',
    requires: ['FontFace', (t) => t.scope.FontFace && loadsAsFont('data:font/ttf;base64,' + FONT)],
    content: () =>
      blobOf([].map.call(atob(FONT), (byte: string) => byte.charCodeAt(0)) as number[]),
    loads: ({ url }) => loadsAsFont(url),
  },
];
