// Sequences of statements or members, and the braces around them.
import type { Comment } from '../../text/comments.js';
import type * as K from '../ast.js';
import { isDeclaration } from '../walk.js';
import { endsLine, hasCommentAbove, printAfter, printAlone, takeAll } from './comments.js';
import type { Printer } from './context.js';
import { group, hardline, indent, line, type Doc } from './doc.js';
import { firstPart } from './edges.js';
import { printInlineList } from './lists.js';
import { printLabel } from './names.js';
import { needsParentheses } from './parentheses.js';
import { printInlineAnnotations } from './types.js';

type Item = K.Statement | K.Member;

function firstToken(node: K.Node): '(' | '{' | undefined {
  for (let part = node; ;) {
    if (part.kind === 'Lambda') return '{';
    if (part.kind === 'Parenthesized') return '(';
    const next = firstPart(part);
    if (!next || part.kind === 'Return' || part.kind === 'Throw') return undefined;
    if (needsParentheses(next, part)) return '(';
    part = next;
  }
}

/** Whether the parser would take `next`, though on a new line, for more of `previous`. */
function continuesPrevious(previous: Item, next: Item): boolean {
  if (firstToken(next) === '{') return true;
  if (previous.kind !== 'Class' || previous.members.length + previous.entries.length > 0) {
    return false;
  }
  if (previous.name === '') return true;
  const mayTakeConstructor = !previous.primaryConstructor && previous.supertypes.length === 0;
  return mayTakeConstructor && (next.kind === 'Constructor' || firstToken(next) === '(');
}

function wantsBlankLine(p: Printer, previous: Item, next: Item, parent: K.Node): boolean {
  if (next.blankLineBefore) return true;
  if (parent.kind === 'Block' || parent.kind === 'Lambda') {
    const isLocalType = (item: Item): boolean => item.kind === 'Class' || item.kind === 'Function';
    if (isLocalType(previous) || isLocalType(next)) return true;
    return isDeclaration(previous) && isDeclaration(next) && next.annotations.length > 0;
  }
  if (previous.kind !== 'Property' || next.kind !== 'Property') return true;
  const hasAccessors = previous.getter !== undefined || previous.setter !== undefined;
  const isAnnotated = previous.annotations.length + next.annotations.length > 0;
  return hasAccessors || isAnnotated || hasCommentAbove(p, next);
}

/** The items, one under the other. */
export function printSequence(p: Printer, items: readonly Item[], parent: K.Node): Doc[] {
  return items.map((item, index) => {
    const previous = items[index - 1];
    if (!previous) return p.printOnLine(item, parent);
    return [
      continuesPrevious(previous, item) ? ';' : '',
      hardline,
      wantsBlankLine(p, previous, item, parent) ? hardline : '',
      p.printOnLine(item, parent),
    ];
  });
}

/** `contents`, then the comments that follow its last line. */
export function withDangling(contents: Doc[], comments: readonly Comment[]): Doc[] {
  const [first] = comments;
  if (!first) return contents;
  const gap = contents.length === 0 ? '' : [hardline, first.blankLineBefore ? hardline : ''];
  return [contents, gap, printAlone(comments)];
}

/** A comment that followed the opening brace on its line. */
function takeBraceComment(p: Printer, first: K.Node | undefined): Comment[] {
  const comment = first?.leading?.[0];
  const followsBrace = comment && !comment.startsLine && comment.style === 'line';
  return followsBrace ? p.take([comment]) : [];
}

/**
 * A block that takes several lines even if it is empty. `carried` are comments from just before
 * it, such as one between `}` and `else`, that move inside.
 */
export function printBraced(
  p: Printer,
  body: K.Body,
  parent: K.Node,
  carried: readonly Comment[] = [],
): Doc {
  if (body.kind === 'Block' && carried.length === 0 && p.isReused(body)) {
    return p.print(body, parent);
  }
  const block: K.Block = body.kind === 'Block' ? body : { kind: 'Block', statements: [body] };
  const opening = [...carried, ...p.take(block.leading)];
  const onBrace = opening.length === 0 ? takeBraceComment(p, block.statements[0]) : [];
  const statements = p.nested(() => printSequence(p, block.statements, block));
  const contents = withDangling(statements, p.take(block.dangling));
  return [
    '{',
    printAfter(onBrace),
    opening.length > 0 ? indent([hardline, printAlone(opening)]) : '',
    contents.length > 0 ? indent([hardline, contents]) : '',
    hardline,
    '}',
  ];
}

/** The body of a function or a loop, where an empty one is `{}`. */
export function printBlock(p: Printer, block: K.Block, parent: K.Node): Doc {
  const doc = isEmptyBlock(block) ? '{}' : printBraced(p, block, parent);
  return [doc, printAfter(takeAll(p, block))];
}

export function isEmptyBlock(block: K.Block): boolean {
  return block.statements.length === 0 && !block.dangling?.length && !block.leading?.length;
}

export function printLambda(p: Printer, node: K.Lambda): Doc {
  const { parameters, statements } = node;
  const label = [
    printInlineAnnotations(p, node.annotations, node),
    printLabel(node.label).trimEnd(),
  ];
  const names = parameters.length > 0 ? [' ', printInlineList(p, parameters, node)] : '';
  const arrow = names || node.hasBareArrow ? [names, ' ->'] : '';
  const dangling = p.take(node.dangling);
  const contents = withDangling(
    p.nested(() => printSequence(p, statements, node)),
    dangling,
  );
  if (contents.length === 0) return [label, '{', arrow, arrow ? ' }' : '}'];

  const shouldBreak = statements.some(isLoop) || dangling.some(endsLine);
  return group([label, '{', arrow, indent([line, contents]), line, '}'], { shouldBreak });
}

export function isLoop(node: K.Node): boolean {
  return node.kind === 'For' || node.kind === 'While' || node.kind === 'DoWhile';
}
