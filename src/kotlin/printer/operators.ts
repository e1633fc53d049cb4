// Binary operators and `=`. A line breaks after an operator, where it cannot end the statement;
// only `?:` begins a line.
import type * as K from '../ast.js';
import { isType } from '../walk.js';
import {
  endsLine,
  hasCommentAbove,
  printAbove,
  printAfter,
  printBefore,
  takeLeading,
  takeTrailing,
} from './comments.js';
import type { Printer } from './context.js';
import {
  breakUnlessRoomFor,
  fill,
  group,
  hang,
  hardline,
  indent,
  line,
  softline,
  type Doc,
} from './doc.js';
import { printName } from './names.js';
import { haveSamePrecedence, needsParentheses } from './parentheses.js';
import { shieldConditionsAfter } from './comparisons.js';

type Operation = K.Binary | K.Infix;

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '>', '<=', '>=', 'in', '!in']);

function operatorOf(node: Operation): string {
  return node.kind === 'Binary' ? node.operator : printName(node.name);
}

/** The operations of `a + b - c` from first to last. */
function operationsOf(p: Printer, last: Operation): [Operation, ...Operation[]] {
  const later: Operation[] = [];
  let first = last;
  for (;;) {
    const { left } = first;
    if (left.kind !== 'Binary' && left.kind !== 'Infix') break;
    if (!haveSamePrecedence(left, first) || needsParentheses(left, first)) break;
    if (p.isReused(left)) break;
    later.push(first);
    first = left;
  }
  return [first, ...later.reverse()];
}

export function isLogical(node: K.Node): boolean {
  return node.kind === 'Binary' && (node.operator === '&&' || node.operator === '||');
}

export function parenthesize(node: K.Node, doc: Doc): Doc {
  if (node.kind === 'As' || node.kind === 'Prefix' || isType(node)) return ['(', doc, ')'];
  // IntelliJ's formatter indents the closing parenthesis too, and ktlint follows it.
  return group(['(', indent([softline, doc, softline]), ')']);
}

function isShort(node: K.Expr): boolean {
  return node.kind === 'Literal' || (node.kind === 'Prefix' && node.operand.kind === 'Literal');
}

export function printOperation(p: Printer, node: Operation): Doc {
  const operator = operatorOf(node);
  if (operator === '..' || operator === '..<') {
    return [p.print(node.left, node), operator, p.print(node.right, node)];
  }
  if (COMPARISONS.has(operator) && isShort(node.right)) {
    return [p.print(node.left, node), ` ${operator} `, p.print(node.right, node)];
  }

  const operations = operationsOf(p, node);
  for (const each of operations) if (each.kind === 'Binary') shieldConditionsAfter(p, each);
  const leading = operations.flatMap((operation) => p.take(operation.leading));
  let comments = takeTrailing(p, operations[0].left);
  const first = [printBefore(leading), p.print(operations[0].left, operations[0])];
  const separators: Doc[] = [];
  const operands: Doc[] = [];
  let hasComments = false;
  for (const operation of operations) {
    const { right } = operation;
    const above = takeLeading(p, right);
    // A comment that followed the operator on its line stays there.
    while (above[0] && !above[0].startsLine && endsLine(above[0])) {
      comments.push(...above.splice(0, 1));
    }
    hasComments ||= comments.length > 0 || above.some(endsLine);
    const before = printAfter(comments);
    comments = [...takeTrailing(p, right), ...p.take(operation.dangling)];
    comments.push(...p.take(operation.trailing));
    const operand = p.nested(() => p.print(right, operation));
    if (operator === '?:') {
      separators.push([before, line]);
      operands.push([printAbove(above), '?: ', operand]);
    } else {
      separators.push([before, ` ${operatorOf(operation)}`, line]);
      operands.push([printAbove(above), operand]);
    }
  }

  const rest = operands.flatMap((operand, index) => [separators[index] ?? '', operand]);
  const after = printAfter(comments);
  const [operand] = operands;
  if (operator === '?:' && !hasComments && operands.length === 1 && operand) {
    if (!p.fitsOnLine(first)) return [group([first, indent(rest)]), after];
    if (!p.fitsOnLine(operand, 1)) return [first, hang(indent(line), operand), after];
  }
  // What follows the closing bracket of a long operand stays on that bracket's line.
  if (COMPARISONS.has(operator) && !hasComments && operand && !p.fitsOnLine(first, 1)) {
    return [first, ` ${operator} `, operand, after];
  }
  const isPacked = !hasComments && operator === '+' && operands.length > 2;
  return [group([first, indent(isPacked ? printPacked(operations, rest) : rest)]), after];
}

/** As many operands on a line as fit, but a string that follows a string begins a line. */
function printPacked(operations: readonly Operation[], parts: readonly Doc[]): Doc {
  const runs: Doc[] = [];
  let run: Doc[] = [''];
  operations.forEach((operation, index) => {
    const operator = ` ${operatorOf(operation)}`;
    const previous = operations[index - 1]?.right ?? operation.left;
    const operand = parts[2 * index + 1] ?? '';
    run.push([run.pop() ?? '', operator]);
    if (previous.kind === 'StringTemplate' && operation.right.kind === 'StringTemplate') {
      runs.push(fill(run), line);
      run = [operand];
    } else {
      run.push(line, operand);
    }
  });
  return [runs, fill(run)];
}

/** ` = value`. It begins on the next line if that lets its first line be longer. */
export function printAssigned(p: Printer, operator: string, value: K.Expr, parent: K.Node): Doc {
  if (hasCommentAbove(p, value)) {
    return [` ${operator}`, indent([hardline, p.nested(() => p.printOnLine(value, parent))])];
  }
  const doc = p.print(value, parent);

  if (opensBraces(value)) return [` ${operator}`, hang(indent(line), doc)];
  if (p.fitsOnLine(doc, 1)) return [` ${operator}`, group(indent([line, doc]))];
  return [` ${operator}`, hang(breakUnlessRoomFor(p.firstLineWidth(doc, 1)), doc)];
}

/** It begins with a word and a brace, which is as good a place to break as any. */
function opensBraces(value: K.Expr): boolean {
  if (value.kind === 'Try' || value.kind === 'Lambda' || value.kind === 'ObjectExpression')
    return true;
  if (value.kind === 'When') return value.subject === undefined;
  return (
    value.kind === 'Call' &&
    value.callee.kind === 'Name' &&
    value.args.length === 0 &&
    value.trailingLambda !== undefined
  );
}
