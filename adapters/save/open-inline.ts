import { createBlob } from '../convert/create-blob.ts';
import { createInternalURL } from '../object-url/internal-url.ts';
import { platformError } from '../platform/errors.ts';
import { globalScope } from '../platform/scope.ts';
import { brandOf } from '../platform/values.ts';
import { objectURLs, vendorMember } from '../platform/vendor.ts';
import type { SaveData } from './common/types.ts';
import { ignore } from './common/errors.ts';
import { isThenable } from './common/eventually.ts';
import { defaultName, typeFromName } from './names/media-types.ts';
import { blobOfResponse, isResponse } from './source/response.ts';
import { isCanvas, wholeBlob } from './source/whole.ts';

/** The options of `openInline`. */
export interface OpenInlineOptions {
  /** A frame in the document, or the name of a tab or frame. Default: `_blank`, a new tab. */
  target?: string | HTMLIFrameElement;
  /** The media type. Default: the data's own; `text/plain` for text. */
  type?: string;
  /** Show HTML, SVG and XML too. Their scripts run with the app's origin, so trust them first. */
  allowScripts?: boolean;
}

type InlineData = Exclude<SaveData, ReadableStream | AsyncIterable<unknown>>;

const CLOSED_POLL_MS = 2000;

/** Types that no engine runs scripts in. Others are refused, since engines may sniff them as HTML. */
const PASSIVE = /^((image|audio|video)\/[\w.-]+|application\/(pdf|json)|text\/plain)$/;

const cannotOpen = (name: string, why: string): Error =>
  platformError(name, 'Cannot open the file: ' + why);

/** The Blob with a type that is safe to show. It is rebuilt, since a type like `a/b,text/html` hides a second. */
function withSafeType(blob: Blob, { type, allowScripts }: OpenInlineOptions): Blob {
  const declared = (
    type ||
    blob.type ||
    typeFromName((blob as File).name || '') ||
    ''
  ).toLowerCase();
  // Browsers download other text types, such as CSV, instead of showing them.
  const essence = declared
    .split(';')[0]!
    .trim()
    .replace(/^text\/(?!html|xml|xsl).*/, 'text/plain');
  const isActive = /html|xml|xsl|svg/.test(essence) && !/^application\/vnd\.openxml/.test(essence);
  if (isActive ? !allowScripts : !PASSIVE.test(essence)) {
    const why = isActive
      ? "would run with the app's origin; pass `allowScripts` if you trust it"
      : 'cannot be shown; pass a `type` that can, or use save()';
    throw new TypeError(`Cannot open the file: type "${essence}" ${why}`);
  }
  const charset = /^text\//.test(essence)
    ? /;\s*charset=[\w-]+/.exec(declared)?.[0] || ';charset=utf-8'
    : '';
  return createBlob([blob], { type: essence + charset });
}

function blobOf(data: InlineData, type?: string): Blob | PromiseLike<Blob> {
  if (isResponse(data)) return blobOfResponse(data);
  const blob = wholeBlob(data, { type: type || (typeof data === 'string' ? 'text/plain' : '') });
  if (!blob) throw new TypeError(`Cannot open the file: ${brandOf(data)} is not text or bytes`);
  return blob;
}

/** The tabs and frames that show a file. Each keeps its URL alive, for a PDF viewer's Save button. */
let shown: { view: Window; release(): void }[] = [];

function show(view: Window, blob: Blob): void {
  for (const earlier of shown) if (earlier.view === view) earlier.release();
  const [url, revoke] = createInternalURL(blob);
  const poll = setInterval(() => view.closed && release(), CLOSED_POLL_MS);
  const release = (): void => {
    clearInterval(poll);
    revoke();
    shown = shown.filter((entry) => entry.view !== view);
  };
  shown.push({ view, release });
  view.location.href = url;
}

/**
 * Shows a PDF, an image, audio, video or text in a tab or a frame. Call it within the user's
 * gesture: the tab opens at once, even if the data is still to come. A blocked pop-up rejects.
 *
 * @example
 * button.onclick = () => openInline(fetch('/invoices/7.pdf'));
 */
export async function openInline(
  data: InlineData | PromiseLike<InlineData>,
  options: OpenInlineOptions = {},
): Promise<void> {
  const { target = '_blank' } = options;
  if (!globalScope.document || !objectURLs())
    throw cannotOpen('NotSupportedError', 'it needs a page with object URLs');
  const loading = Promise.resolve(data)
    .then((value) => blobOf(value, options.type))
    .then((blob) => withSafeType(blob, options));
  // Check data that is already here before opening a tab. Waiting for a canvas could lose the gesture.
  if (!isThenable(data) && !isResponse(data) && !isCanvas(data)) await loading;

  // IE cannot show an object URL, but can offer the file to another program.
  const openInProgram = vendorMember<(blob: Blob, name: string) => void>(
    navigator,
    'msSaveOrOpenBlob',
  );
  if (openInProgram)
    return loading.then((blob) => void openInProgram.call(navigator, blob, defaultName(blob.type)));

  const view = typeof target === 'string' ? open('', target) : target.contentWindow;
  if (!view) {
    loading.catch(ignore);
    throw typeof target === 'string'
      ? cannotOpen(
          'NotAllowedError',
          'the pop-up was blocked; call openInline from a click, or pass a frame as `target`',
        )
      : new TypeError('Cannot open the file: `target` is not a frame in a document');
  }
  try {
    const blob = await loading;
    if (view.closed) throw cannotOpen('AbortError', 'its tab was closed');
    show(view, blob);
  } catch (error) {
    if (target === '_blank') view.close();
    throw error;
  }
}
