const IE_VERSION = 9;

/** With the optional markers, other browsers see the content too. */
const CONDITIONAL = /<!--\[if ([^\]]+)\]>(?:<!-->|\s*-->)?([^]*?)(?:<!--\s*)?<!\[endif\]-->/gi;

function holdsFor(term: string): boolean {
  const [, not, operator = 'eq', version] =
    /(!?)\s*(lte?|gte?)?\s*IE\b\s*([\d.]*)/i.exec(term) ?? [];
  if (not === undefined) return term.startsWith('!');
  const difference = version ? IE_VERSION - Number(version) : 0;
  const isMet =
    difference === 0 ? operator.includes('e') : operator[0] === (difference < 0 ? 'l' : 'g');
  return isMet !== !!not;
}

function holds(condition: string): boolean {
  const terms = condition.replace(/[()]/g, '').toLowerCase().split('|');
  return terms.some((all) => all.split('&').every((term) => holdsFor(term.trim())));
}

/** IE 9 is the last to read `<!--[if lt IE 10]>`, in which pages load its polyfills. Lines stay. */
export function applyConditionalComments(html: string): string {
  return html.replace(CONDITIONAL, (_whole, condition, content) =>
    holds(condition) ? content : content.replace(/[^\n]+/g, ''),
  );
}
