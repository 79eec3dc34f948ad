import MagicString from 'magic-string';

/** A node and all below it, outermost first. */
function nodesIn(value, found = []) {
  if (value?.type) found.push(value);
  if (value && typeof value === 'object') {
    for (const child of Object.values(value)) nodesIn(child, found);
  }
  return found;
}

/** Where the statements of a program or function start, and which they are. */
function scopeOf({ type, body }) {
  if (type === 'Program') return { start: 0, statements: body };
  const isFunction = type === 'FunctionDeclaration' || type === 'FunctionExpression';
  return isFunction ? { start: body.start + 1, statements: body.body } : undefined;
}

/** Such a function must lose its name, which in an expression is a constant. */
function replacesItself({ id, body }) {
  const isAssignment = ({ type, left }) => type === 'AssignmentExpression' && left.name === id.name;
  return nodesIn(body).some(isAssignment);
}

function rewriteScope(edited, { start, statements }) {
  let top = statements.findLast(({ directive }) => directive)?.end ?? start;
  for (const node of statements.filter(({ type }) => type === 'FunctionDeclaration')) {
    if (replacesItself(node)) edited.remove(node.id.start, node.id.end);
    edited.prependRight(node.start, `\nvar ${node.id.name} = `).appendLeft(node.end, ';');
    if (node.start === top) top = node.end;
    else edited.move(node.start, node.end, top);
  }
}

/**
 * Turns each function declaration of ES5 code into a variable at the top of its scope, because the
 * minifiers of the bundlers that get this code break declarations when they inline them:
 *
 * - that of Rspack 2.3 moves inner ones into an `if`, which strict ES5 forbids;
 * - that of webpack 5.114 can give a local of the inlined function the name of an outer variable.
 */
export const functionsAsVariables = {
  name: 'functions-as-variables',
  renderChunk(code) {
    const edited = new MagicString(code);
    const scopes = nodesIn(this.parse(code)).flatMap((node) => scopeOf(node) ?? []);
    for (const scope of scopes) rewriteScope(edited, scope);
    return edited.toString();
  },
};
