import { parse, type AnyNode, type NewExpression } from 'acorn';

/** `new Class(...list)`, with nothing but `new`. */
const CONSTRUCT = `function blobwrightNew(Class, list) {
  var items = list.map(function (_, index) { return 'list[' + index + ']'; });
  return Function('Class', 'list', 'return new Class(' + items + ')')(Class, list);
}`;

type Edit = [start: number, end: number, text: string];

function nodesIn(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = Object.values(node)
    .flat()
    .filter((value) => value?.type);
  return [node, ...children.flatMap(nodesIn)];
}

function isLoweredToBind(node: AnyNode): node is NewExpression {
  if (node.type !== 'NewExpression') return false;
  return node.arguments.flatMap(nodesIn).some(({ type }) => /^(Await|Yield|Spread)/.test(type));
}

function editsOf({ start, end, callee, arguments: [first] }: NewExpression): Edit[] {
  return [
    [start, callee.start, 'blobwrightNew('],
    [callee.end, first!.start, ', ['],
    [end - 1, end, '])'],
  ];
}

/**
 * SWC lowers `new Uint8Array(await bytes)` to a call of `Uint8Array.bind`. In PhantomJS the engine's
 * own constructors are objects, which have none, so this rewrites such a `new` first.
 */
export function withPlainNew(source: string): string {
  const edits = nodesIn(parse(source, { ecmaVersion: 'latest', preserveParens: true }))
    .filter(isLoweredToBind)
    .flatMap(editsOf)
    .sort(([a], [b]) => a - b);
  if (!edits.length) return source;
  const pieces = edits.map(
    ([, end, text], index) => text + source.slice(end, edits[index + 1]?.[0]),
  );
  return `${source.slice(0, edits[0]![0])}${pieces.join('')}\n${CONSTRUCT}`;
}
