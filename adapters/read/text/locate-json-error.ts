/** White space, then a punctuator, a string's opening quote, a literal or a number. */
const TOKEN =
  /([ \t\r\n]*)(?:([{}[\]:,"])|(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?))?/g;

/** A valid escape, or else a character that ends a string or that no string may hold. */
// eslint-disable-next-line no-control-regex -- JSON forbids these in strings.
const SPECIAL = /(\\(?:["\\/bfnrt]|u[\da-fA-F]{4}))|["\\\0-\x1f]/g;

/** The tokens that start a value, with `0` for numbers and literals. */
const VALUE = '{["0';

/**
 * The index at which text stops being JSON. The engines' own errors disagree or leave it out:
 * JavaScriptCore never gives it, and V8 doesn't for an unexpected token.
 */
export function locateJSONError(text: string): number {
  const closers: string[] = [];
  let allowed = VALUE;
  TOKEN.lastIndex = 0;
  for (;;) {
    const { index, 1: space, 2: punctuator, 3: scalar } = TOKEN.exec(text)!;
    const token = punctuator || (scalar && '0');
    if (!token || allowed.indexOf(token) < 0) return index + space!.length;
    if (token === '"') {
      const end = endOfString(text, TOKEN.lastIndex);
      if (text[end] !== '"') return end;
      TOKEN.lastIndex = end + 1;
    }

    const closer = closers[closers.length - 1];
    if (token === '{' || token === '[') {
      closers.push(token === '{' ? '}' : ']');
      allowed = token === '{' ? '"}' : VALUE + ']';
    } else if (token === ':') allowed = VALUE;
    else if (token === ',') allowed = closer === '}' ? '"' : VALUE;
    // `allowed` starts with a quote only where a key is expected.
    else if (token === '"' && allowed[0] === '"') allowed = ':';
    else {
      if (token === closer) closers.pop();
      allowed = closers.length ? ',' + closers[closers.length - 1] : '';
    }
  }
}

/**
 * The index of a string's closing quote, or of its first error. One regular expression for the whole
 * string would overflow the engine's backtracking stack at a million escapes.
 */
function endOfString(text: string, start: number): number {
  SPECIAL.lastIndex = start;
  let match = SPECIAL.exec(text);
  while (match?.[1]) match = SPECIAL.exec(text);
  return match ? match.index : text.length;
}
