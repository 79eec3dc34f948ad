import type { SyntaxCheck } from './old-syntax.ts';

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^'">])*`;

/** A comment, an element whose content is not markup, or any other start tag. */
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|(<(script|style|textarea|title)(?=[\s/>])${ATTRIBUTES}>)([^]*?)(?=</\2)|<[a-z]${ATTRIBUTES}>`,
  'gi',
);

const ATTRIBUTE = /\s([^\s=/>]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const ENTITIES: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

function decode(value: string): string {
  return value.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (_, number, name) =>
    number ? String.fromCharCode(Number(`0${number}`)) : (ENTITIES[name] ?? ' '),
  );
}

function isJavaScript(tag: string): boolean {
  const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(tag)?.[1];
  return /^<script/i.test(tag) && (!type || /^module$|(java|ecma)script$/i.test(type));
}

/** Checks a page's inline scripts and event handlers, and changes nothing else. */
export function checkScriptsIn(html: string, url: string, { check }: SyntaxCheck): string {
  const checkAt = (offset: number, source: string): string =>
    check(source, url, () => html.slice(0, offset));

  function checkHandlers(tag: string, offset: number): string {
    return tag.replace(ATTRIBUTE, (whole, name, double, single, bare, start) => {
      if (!/^on[a-z]+$/i.test(name)) return whole;
      const source = decode(double ?? single ?? bare);
      const checked = checkAt(offset + start, source);
      return checked === source ? whole : ` ${name}="${checked}"`;
    });
  }

  return html.replace(MARKUP, (whole, startTag, _name, content, offset) => {
    if (!startTag) return whole.startsWith('<!--') ? whole : checkHandlers(whole, offset);
    return isJavaScript(startTag) ? startTag + checkAt(offset + startTag.length, content) : whole;
  });
}
