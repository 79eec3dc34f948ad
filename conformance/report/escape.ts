/** What XML forbids, and what would steer a terminal or reorder a line. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu;

/** Spells out the characters that cannot be shown, as `\u001b`. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Escapes line breaks too, so that a case's text cannot fake a line of output or a CI command. */
export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

/** Cuts a long text between two characters, and says so. */
export function shortened(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length).join('')}…` : text;
}

export function markdownText(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|~&$#]/g, '\\$&');
}

/** HTML or XML that is safe as it stands. */
export interface Markup {
  source: string;
}

type Content = Markup | string | number | false | null | undefined | Content[];

function sourceOf(content: Content): string {
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (content === false || content == null) return '';
  if (typeof content === 'object') return content.source;
  return printable(String(content)).replace(/[&<>"'\t\n]/g, (unit) => `&#${unit.charCodeAt(0)};`);
}

/** A template tag for HTML and XML. Whatever is not Markup already goes in as text. */
export function markup(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  return { source: String.raw({ raw: literals }, ...contents.map(sourceOf)) };
}
