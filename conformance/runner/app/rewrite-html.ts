// The HTML here is read as Latin-1, one character a byte, so that its own encoding survives.

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^'">])*`;

/** What may come before the harness: nothing that runs or loads. A charset must stay early. */
const PROLOGUE = new RegExp(
  String.raw`^(?:\xef\xbb\xbf|[\t\n\f\r ]+|<!--[^]*?-->|<(?:\?xml|!doctype|html|head|meta)(?=[\s/>])${ATTRIBUTES}>|<title[\s>][^]*?</title>)*`,
  'i',
);

/** A comment, an element whose content is not markup, or any other start tag. */
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|(<(script|style|textarea|title)(?=[\s/>])${ATTRIBUTES}>)([^]*?)(?=</\2)|<[a-z]${ATTRIBUTES}>`,
  'gi',
);

const ATTRIBUTE = /(\s)([^\s=/>]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

export interface HTMLEdits {
  /** Markup that goes before the page's first script. */
  prepend: string;
  /** Switches off the page's modules if it has `nomodule` scripts. */
  preferNomodule: boolean;
  /** Rewrites the value of an attribute that holds URLs. */
  urls(value: string): string;
  /** Rewrites the Content-Security-Policy of a `<meta>`. */
  policy(value: string): string;
  /** Rewrites an inline script. */
  script(source: string): string;
}

function editAttribute(tag: string, names: RegExp, edit: (value: string) => string): string {
  return tag.replace(ATTRIBUTE, (whole, space, name, double, single, bare) => {
    if (!names.test(name)) return whole;
    const value: string = double ?? single ?? bare;
    const edited = edit(value);
    return edited === value ? whole : `${space}${name}="${edited.replaceAll('"', '&quot;')}"`;
  });
}

function editTag(tag: string, { urls, policy }: HTMLEdits): string {
  if (!/^<meta\b[^]*\shttp-equiv\s*=\s*["']?content-security-policy/i.test(tag))
    return editAttribute(tag, /^(src|srcset|href|action|formaction|poster)$/i, urls);
  // Server-side renderers escape the policy's quotes, and a `;` would end the directive.
  return editAttribute(tag, /^content$/i, (value) =>
    policy(value.replace(/&(#0*39|#x0*27|apos);/gi, "'")),
  );
}

function isJavaScript(tag: string): boolean {
  const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(tag)?.[1];
  return /^<script/i.test(tag) && (!type || /^module$|(java|ecma)script$/i.test(type));
}

/** Edits a page in place. Line numbers stay as they were, so errors point at the right line. */
export function rewriteHTML(html: string, edits: HTMLEdits): string {
  const skipsModules = edits.preferNomodule && /<script\s[^>]*\bnomodule/i.test(html);
  const typeFor = (type: string): string =>
    skipsModules && type === 'module' ? 'text/plain' : type;
  const edited = html.replace(
    MARKUP,
    (whole: string, startTag?: string, _name?: string, content = '') => {
      if (!startTag) return whole.startsWith('<!--') ? whole : editTag(whole, edits);
      const tag = editAttribute(editTag(startTag, edits), /^type$/i, typeFor);
      return tag + (isJavaScript(startTag) ? edits.script(content) : content);
    },
  );
  return edited.replace(PROLOGUE, (prologue) => prologue + edits.prepend);
}
