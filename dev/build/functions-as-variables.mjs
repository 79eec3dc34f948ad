import MagicString from 'magic-string';

/** A node and all below it, outermost first. */
function nodesIn(value, found = []) {
  if (value?.type) found.push(value);
  if (value && typeof value === 'object') {
    for (const child of Object.values(value)) nodesIn(child, found);
  }
  return found;
}

const isScope = ({ type }) => /^(Program|FunctionDeclaration|FunctionExpression)$/.test(type);

/**
 * Whether a function cannot keep its name as an expression: there the name is a constant, and old
 * WebKit refuses it in strict code if a parameter has it too.
 */
function mustLoseName({ type, id, params, body }) {
  if (params.some(({ name }) => name === id.name)) return true;
  const isAssignment = ({ type, left }) => type === 'AssignmentExpression' && left.name === id.name;
  return type === 'FunctionDeclaration' && nodesIn(body).some(isAssignment);
}

function hoistDeclarations(edited, { type, body }) {
  const [start, statements] = type === 'Program' ? [0, body] : [body.start + 1, body.body];
  let top = statements.findLast(({ directive }) => directive)?.end ?? start;
  for (const node of statements.filter(({ type }) => type === 'FunctionDeclaration')) {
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
    for (const node of nodesIn(this.parse(code)).filter(isScope)) {
      if (node.id && mustLoseName(node)) edited.remove(node.id.start, node.id.end);
      hoistDeclarations(edited, node);
    }
    return edited.toString();
  },
};
