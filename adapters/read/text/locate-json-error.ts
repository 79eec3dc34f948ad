/** White space, then a punctuator, a literal, a number, or a string as far as it is valid. */
const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids these in strings.
  /([ \t\r\n]*)(?:([{}[\]:,])|(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)|("[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*)("?))?/g;

/** The tokens that start a value, with `0` for numbers and literals. */
const VALUE = '{["0';

/**
 * The index at which text stops being JSON. Engines differ on that, and some do not say:
 * JavaScriptCore never, and V8 not for an unexpected token.
 */
export function locateJSONError(text: string): number {
  const closers: string[] = [];
  let allowed = VALUE;
  TOKEN.lastIndex = 0;
  for (;;) {
    const { index, 1: space, 2: punctuator, 3: scalar, 4: string, 5: quote } = TOKEN.exec(text)!;
    const token = punctuator || (scalar ? '0' : string && '"');
    if (!token || allowed.indexOf(token) < 0) return index + space!.length;
    if (string && !quote) return TOKEN.lastIndex;

    const closer = closers[closers.length - 1];
    if (token === '{' || token === '[') {
      closers.push(token === '{' ? '}' : ']');
      allowed = token === '{' ? '"}' : VALUE + ']';
    } else if (token === ':') allowed = VALUE;
    else if (token === ',') allowed = closer === '}' ? '"' : VALUE;
    // Only where a key is due may a string come first.
    else if (string && allowed[0] === '"') allowed = ':';
    else {
      if (punctuator) closers.pop();
      allowed = closers.length ? ',' + closers[closers.length - 1] : '';
    }
  }
}
