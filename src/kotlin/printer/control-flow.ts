// `if`, `when`, `try` and loops. A body without braces gets them when it does not fit on the line.
import type { Comment } from '../../text/comments.js';
import type * as K from '../ast.js';
import { hasCommentAbove, printAfter, takeAll, takeTrailing } from './comments.js';
import type { Printer } from './context.js';
import { fill, group, hardline, ifBreak, indent, join, line, softline, type Doc } from './doc.js';
import { lastPart } from './edges.js';
import { printLabel } from './names.js';
import { isLogical } from './operators.js';
import { isLoop, printBlock, printBraced, withDangling } from './statements.js';

function printCondition(p: Printer, condition: K.Node, parent: K.Node): Doc {
  const startsAtParenthesis =
    isLogical(condition) && !p.shielded.has(condition) && !hasCommentAbove(p, condition);
  const doc = p.nested(() => p.printOnLine(condition, parent));
  // Only a condition that is sure to break may begin at the parenthesis.
  if (startsAtParenthesis && !p.fitsOnLine(doc, 1)) return group(['(', doc, softline, ')']);
  return group(['(', indent([softline, doc]), softline, ')']);
}

/** A body that shares the line of its keyword as long as the enclosing group fits on one. */
function printOptionallyBraced(p: Printer, body: K.Statement, parent: K.Node): Doc {
  const doc = p.nested(() => p.printOnLine(body, parent));
  return [ifBreak('{'), indent([softline, doc]), softline, ifBreak('}')];
}

/** Braces also keep an `else` from passing to an inner `if`. */
function needsBraces(body: K.Body): boolean {
  return body.kind === 'Block' || body.kind === 'If' || body.kind === 'Annotated' || isLoop(body);
}

export function printIf(p: Printer, node: K.If): Doc {
  const links = [node];
  let otherwise = node.otherwise;
  while (otherwise?.kind === 'If' && !p.isReused(otherwise)) {
    links.push(otherwise);
    otherwise = otherwise.otherwise;
  }
  const isBraced =
    links.some((link) => needsBraces(link.then) || (link !== node && link.leading?.length)) ||
    (otherwise !== undefined && needsBraces(otherwise));

  let carried: Comment[] = [];
  const printBranch = (body: K.Body, link: K.If): Doc => {
    if (!isBraced) return printOptionallyBraced(p, body as K.Statement, link);
    const doc = printBraced(p, body, link, [...carried, ...p.take(link.leading)]);
    carried = [...p.take(body.trailing), ...p.take(link.dangling)];
    return doc;
  };

  const parts = links.map((link) => [
    link === node ? 'if ' : ' else if ',
    printCondition(p, link.condition, link),
    ' ',
    printBranch(link.then, link),
  ]);
  if (otherwise) {
    const parent = links.at(-1) ?? node;
    const isReusedIf = otherwise.kind === 'If';
    parts.push([
      ' else ',
      isReusedIf ? p.print(otherwise, parent) : printBranch(otherwise, parent),
    ]);
  }
  const comments = [...carried, ...links.flatMap((link) => takeAll(p, link))];
  return [group(parts), printAfter(comments)];
}

function printLoopBody(p: Printer, loop: K.For | K.While): Doc {
  const { body } = loop;
  if (body.kind === 'Block') return printBlock(p, body, loop);
  return needsBraces(body) ? printBraced(p, body, loop) : printOptionallyBraced(p, body, loop);
}

export function printFor(p: Printer, node: K.For): Doc {
  const header = [p.print(node.variable, node), ' in ', p.print(node.iterable, node)];
  return group([printLabel(node.label), 'for (', header, ') ', printLoopBody(p, node)]);
}

export function printWhile(p: Printer, node: K.While): Doc {
  const condition = ['while ', printCondition(p, node.condition, node)];
  const body = printLoopBody(p, node);
  const parts = node.kind === 'While' ? [condition, ' ', body] : ['do ', body, ' ', condition];
  return group([printLabel(node.label), parts]);
}

export function printTry(p: Printer, node: K.Try): Doc {
  const parts: Doc[] = ['try ', printBraced(p, node.body, node)];
  let carried = p.take(node.body.trailing);
  for (const clause of node.catches) {
    carried.push(...p.take(clause.leading), ...p.take(clause.dangling));
    parts.push(' ', printCatch(p, clause, carried));
    carried = [...p.take(clause.body.trailing), ...p.take(clause.trailing)];
  }
  if (node.finalizer) {
    parts.push(' finally ', printBraced(p, node.finalizer, node, carried));
    carried = p.take(node.finalizer.trailing);
  }
  return [parts, printAfter(carried)];
}

export function printCatch(p: Printer, node: K.Catch, carried: readonly Comment[] = []): Doc {
  return ['catch (', p.print(node.parameter, node), ') ', printBraced(p, node.body, node, carried)];
}

export function printWhen(p: Printer, node: K.When): Doc {
  const subject = node.subject ? [printCondition(p, node.subject, node), ' '] : '';
  let isSpaced = false;
  const branches = node.branches.map((branch) => {
    const comments = takeTrailing(p, branch);
    const doc = p.nested(() => p.printOnLine(branch, node));
    // Once one branch takes several lines, blank lines set all of them apart.
    isSpaced ||= !p.fitsOnLine(doc, 1);
    return [doc, printAfter(comments)];
  });
  const separator = isSpaced ? [hardline, hardline] : hardline;
  const contents = withDangling(join(separator, branches), p.take(node.dangling));
  return [
    'when ',
    subject,
    '{',
    contents.length ? indent([hardline, contents]) : '',
    hardline,
    '}',
  ];
}

export function printWhenBranch(p: Printer, node: K.WhenBranch): Doc {
  const conditions = node.conditions.map((condition) => p.printOnLine(condition, node));
  const guard = node.guard ? [' if ', p.print(node.guard, node)] : '';
  const head =
    conditions.length > 1
      ? group([printConditions(node, conditions), guard, line, '->'])
      : [conditions[0] ?? 'else', guard, ' ->'];
  const { body } = node;
  if (body.kind === 'Block') return [head, ' ', printBlock(p, body, node)];
  // The `else` of the next branch could be mistaken for that of an `if`.
  const isStatement = isLoop(body) || (body.kind === 'If' && !body.otherwise);
  if (isStatement || hasCommentAbove(p, body)) {
    return [head, ' ', printBraced(p, body, node)];
  }
  const doc = p.print(body, node);
  if (endsInOperation(body) && !p.fitsOnLine(doc, 1)) {
    return [head, ' {', indent([hardline, doc]), hardline, '}'];
  }
  const staysOnLine =
    p.fitsOnLine([head, ' ', doc]) || !p.fitsOnLine(head) || !p.fitsOnLine(doc, 1);
  return [head, staysOnLine ? [' ', doc] : indent([hardline, doc])];
}

/** When it takes several lines, no closing bracket shows where it ends. */
function endsInOperation(body: K.Node): boolean {
  for (let part: K.Node | undefined = body; part; part = lastPart(part)) {
    if (part.kind === 'Binary' || part.kind === 'Infix') return true;
  }
  return false;
}

function printConditions(branch: K.WhenBranch, conditions: Doc[]): Doc {
  const separated = join([',', line], conditions);
  const isPacked = branch.conditions.every((node) => node.kind === 'Literal' && !node.trailing);
  return [isPacked ? fill(separated) : separated, ifBreak(',')];
}
