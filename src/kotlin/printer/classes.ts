import type { Comment } from '../../text/comments.js';
import type * as K from '../ast.js';
import { hasCommentAbove } from './comments.js';
import type { Printer } from './context.js';
import { printModifiers, printParameters, printPreamble } from './declarations.js';
import { group, hang, hardline, ifBreak, indent, join, line, type Doc } from './doc.js';
import { printArguments } from './lists.js';
import { printName } from './names.js';
import { printSequence, withDangling } from './statements.js';
import { printAngled, printInlineAnnotations, printWhereClause } from './types.js';

export function printClass(p: Printer, node: K.Class, parent: K.Node | undefined): Doc {
  const isExpression = parent?.kind === 'ObjectExpression';
  const dangling = p.take(node.dangling);
  return [
    printPreamble(p, node),
    node.keyword,
    node.name === '' ? '' : ` ${printName(node.name)}`,
    printAngled(p, node.typeParameters, node),
    printHeader(p, node, isExpression),
    printWhereClause(p, node.typeParameters),
    printClassBody(p, node, dangling) ?? (isExpression ? ' {}' : ''),
  ];
}

/** Comments and long annotations do not fit between the name of a class and `constructor`. */
function standsApart(p: Printer, node: K.PrimaryConstructor): boolean {
  const { annotations } = node;
  return (
    hasCommentAbove(p, node) ||
    annotations.length > 1 ||
    annotations.some((annotation) => annotation.args.length > 0)
  );
}

function hasKeyword(node: K.PrimaryConstructor): boolean {
  return node.annotations.length + node.modifiers.length + (node.leading?.length ?? 0) > 0;
}

function printHeader(p: Printer, node: K.Class, isExpression: boolean): Doc {
  const primary = node.primaryConstructor;
  let constructor: Doc = '';
  if (primary && standsApart(p, primary)) {
    constructor = [hardline, p.printOnLine(primary, node)];
  } else if (primary) {
    constructor = [hasKeyword(primary) ? ' ' : '', p.print(primary, node)];
  }

  const [first, ...others] = node.supertypes.map((supertype, index) =>
    isExpression || (index === 0 && primary?.parameters.length)
      ? p.print(supertype, node)
      : p.printOnLine(supertype, node),
  );
  if (first === undefined) return constructor;
  if (isExpression) return [' : ', join(', ', [first, ...others])];

  const name = `${printModifiers(node)}${node.keyword} ${node.name}`;
  const upToColon = [name, constructor, ' :'];
  const rest = indent(others.map((supertype) => [',', hardline, supertype]));
  // After parameters that take several lines, the first supertype follows the parenthesis.
  if (primary?.parameters.length && !p.fitsOnLine(upToColon))
    return [constructor, ' : ', first, rest];
  if (others.length > 0) return [constructor, ' :', indent([hardline, first]), rest];
  if (p.fitsOnLine([first, ' {'], 1)) return [constructor, ' :', group(indent([line, first]))];
  return [constructor, ' :', hang(indent(line), first)];
}

export function printPrimaryConstructor(p: Printer, node: K.PrimaryConstructor): Doc {
  const isAnnotatedAbove = node.annotations.length > 0 && standsApart(p, node);
  const preamble = isAnnotatedAbove
    ? printPreamble(p, node)
    : [printInlineAnnotations(p, node.annotations, node), printModifiers(node)];
  return [
    preamble,
    hasKeyword(node) ? 'constructor' : '',
    printParameters(p, node, isAnnotatedAbove || node.leading !== undefined),
  ];
}

export function printSupertype(p: Printer, node: K.Supertype): Doc {
  return [
    p.print(node.typeRef, node),
    node.args ? printArguments(p, node.args, node) : '',
    node.delegate ? [' by ', p.print(node.delegate, node)] : '',
  ];
}

function inBraces(contents: Doc): Doc {
  return [' {', indent([hardline, contents]), hardline, '}'];
}

function printClassBody(p: Printer, node: K.Class, dangling: Comment[]): Doc | undefined {
  const { entries, members } = node;
  if (members.length + dangling.length === 0) {
    if (entries.length === 0) return undefined;
    const isPlain = node.annotations.length === 0 && !node.leading?.length;
    const shouldBreak =
      !isPlain || entries.some((entry) => entry.args.length > 0 || entry.leading || entry.trailing);
    const list = [p.nested(() => printEntries(p, node, line)), ifBreak(',')];
    return group([' {', indent([line, list]), line, '}'], { shouldBreak });
  }

  const contents: Doc[] = [];
  if (entries.length > 0)
    contents.push(
      p.nested(() => printEntries(p, node, hardline)),
      ',',
    );
  if (members.length > 0) {
    if (entries.length > 0) contents.push(hardline);
    if (node.modifiers.includes('enum')) contents.push(';', hardline, hardline);
    contents.push(p.nested(() => printSequence(p, members, node)));
  }
  return inBraces(withDangling(contents, dangling));
}

function printEntries(p: Printer, node: K.Class, separator: Doc): Doc {
  return node.entries.map((entry, index) => {
    const isSetApart =
      entry.blankLineBefore || entry.annotations.length > 0 || hasCommentAbove(p, entry);
    const gap = index === 0 ? '' : [',', isSetApart ? [hardline, hardline] : separator];
    return [gap, p.printOnLine(entry, node)];
  });
}

export function printEnumEntry(p: Printer, node: K.EnumEntry): Doc {
  const { members } = node;
  const dangling = members ? p.take(node.dangling) : [];
  const head = [
    printPreamble(p, node),
    printName(node.name),
    node.args.length > 0 ? printArguments(p, node.args, node) : '',
  ];
  const contents = withDangling(
    p.nested(() => printSequence(p, members ?? [], node)),
    dangling,
  );
  if (contents.length > 0) return [head, inBraces(contents)];
  return members ? [head, ' {}'] : head;
}
