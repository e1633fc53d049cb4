// Comma-separated lists: on one line, or an item a line with a trailing comma.
import type * as K from '../ast.js';
import { endsLine, printAlone } from './comments.js';
import type { Printer } from './context.js';
import { fill, group, hardline, ifBreak, indent, join, line, softline, type Doc } from './doc.js';
import { closesTypeArguments } from './parentheses.js';

/** From this many on, short values are packed into lines like the words of a paragraph. */
const TABLE_LENGTH = 9;
const TABLE_CELL_WIDTH = 24;

/** A list that stays on its line, such as type arguments. */
export function printInlineList(p: Printer, items: readonly K.Node[], parent: K.Node): Doc {
  return join(
    ', ',
    items.map((item) => p.print(item, parent)),
  );
}

export function printList(
  p: Printer,
  brackets: '()' | '[]',
  items: readonly K.Node[],
  parent: K.Node,
  shouldBreak = false,
): Doc {
  const [open = '', close = ''] = brackets;
  const dangling = p.take(parent.dangling);
  if (items.length === 0) {
    if (dangling.length === 0) return brackets;
    return group([open, indent([softline, printAlone(dangling)]), softline, close]);
  }

  const docs = printItems(p, items, parent);
  const id = Symbol();
  docs.push([docs.pop() ?? '', ifBreak(',', '', { groupId: id })]);
  const body = isTable(items) ? printTable(items, docs) : join([',', line], docs);
  const rest = dangling.length > 0 ? [hardline, printAlone(dangling)] : '';
  return group([open, indent([softline, body, rest]), softline, close], {
    id,
    shouldBreak,
  });
}

function valueOf(item: K.Node): K.Node {
  return item.kind === 'Argument' && item.name === undefined ? item.value : item;
}

function printItems(p: Printer, items: readonly K.Node[], parent: K.Node): Doc[] {
  const comparisons = items.map(valueOf).filter((value) => value.kind === 'Binary');
  const shielded: ReadonlySet<K.Node> | undefined =
    comparisons.length > 1 ? closesTypeArguments(comparisons) : undefined;
  return p.nested(() =>
    items.map((item) => {
      const doc = p.printOnLine(item, parent);
      return shielded?.has(valueOf(item)) ? ['(', doc, ')'] : doc;
    }),
  );
}

function isTable(items: readonly K.Node[]): boolean {
  return items.length >= TABLE_LENGTH && items.every(isCell);
}

/** A row ends where the line is full, or at a comment. */
function printTable(items: readonly K.Node[], docs: readonly Doc[]): Doc {
  const hasComments = (item: K.Node | undefined, side: 'leading' | 'trailing'): boolean =>
    item !== undefined && [item, valueOf(item)].some((node) => node[side]?.some(endsLine));
  const parts = docs.flatMap((doc, index) => {
    if (index === docs.length - 1) return [doc];
    const endsRow =
      hasComments(items[index], 'trailing') || hasComments(items[index + 1], 'leading');
    return [[doc, ','], endsRow ? hardline : line];
  });
  return fill(parts);
}

function isCell(node: K.Node): boolean {
  switch (node.kind) {
    case 'Literal':
    case 'Name':
    case 'This':
      return true;
    case 'Argument':
      return isCell(node.value);
    case 'Binary':
      return node.right.kind === 'Literal' && node.left.kind !== 'Binary' && isCell(node.left);
    case 'Prefix':
      return isCell(node.operand);
    case 'StringTemplate':
      return node.parts.every(
        (part) => part.kind === 'StringText' && part.value.length <= TABLE_CELL_WIDTH,
      );
    case 'MemberAccess':
      return isCell(node.receiver);
    case 'Call':
      return node.args.length === 0 && !node.trailingLambda && isCell(node.callee);
    default:
      return false;
  }
}

export function printArguments(p: Printer, args: readonly K.Argument[], parent: K.Node): Doc {
  const [only] = args;
  if (only && args.length === 1 && isHugged(only) && !parent.dangling?.length) {
    return ['(', p.print(only, parent), ')'];
  }
  return printList(p, '()', args, parent);
}

/** A lone lambda or object brings its own braces, which serve for the parentheses too. */
function isHugged(argument: K.Argument): boolean {
  const { value } = argument;
  const hasComments = [argument, value].some((node) => node.leading ?? node.trailing);
  return !hasComments && (value.kind === 'Lambda' || value.kind === 'ObjectExpression');
}
