// Gives each comment to one node. Runs while node offsets are still those of the tokens.
//
// Types never hold comments. A comment between a receiver and its dot trails the receiver, even
// on a line of its own. One between a head and its block moves into the block.
import type { Comment } from '../../text/comments.js';
import type * as J from '../ast.js';
import { forEachChild, isExpr, isStatement, isTypeNode } from '../walk.js';
import type { Token } from './cst.js';
import { columnOf } from './layout.js';
import type { Scan, ScannedComment } from './scanner.js';

type Slot = readonly [J.Node, 'leading' | 'trailing' | 'dangling'];

/** A comment, the innermost node around it, and that node's children on either side. */
interface Place extends ScannedComment {
  readonly parent: J.Node;
  readonly before: J.Node | undefined;
  readonly after: J.Node | undefined;
}

export function attachComments(unit: J.CompilationUnit, scan: Scan): void {
  unit.comments = scan.comments.map(({ comment }) => comment);
  unit.header = unit.comments.slice(0, headerLength(unit, scan));
  const locate = locator(unit);
  let last: { place: Place; slot: Slot } | undefined;
  for (const scanned of scan.comments.slice(unit.header.length)) {
    const place = locate(scanned);
    const slot =
      last?.slot[1] === 'trailing' && continues(last.place, place)
        ? last.slot
        : chooseSlot(place, scan, unit.source.text);
    (slot[0][slot[1]] ??= []).push(place.comment);
    last = { place, slot };
  }
}

function headerLength(unit: J.CompilationUnit, scan: Scan): number {
  const opening = scan.comments.filter(({ next }) => next === 0).map(({ comment }) => comment);
  if (unit.package || unit.imports.length > 0 || unit.types.length === 0) return opening.length;
  const isLicence = (comment: Comment): boolean => /copyright|licen[cs]e|spdx/i.test(comment.text);
  const last = opening.findLastIndex((comment, index) =>
    comment.style === 'doc'
      ? index === 0 && isLicence(comment) && (comment.blankLineAfter || opening.length > 1)
      : comment.blankLineAfter || (comment.style === 'block' && isLicence(comment)),
  );
  return last + 1;
}

/** Finds the places of comments given in source order, in one pass over the tree. */
function locator(unit: J.CompilationUnit): (scanned: ScannedComment) => Place {
  const open = (node: J.Node): { node: J.Node; children: J.Node[]; next: number } => ({
    node,
    children: holders(node),
    next: 0,
  });
  const root = open(unit);
  const path: (typeof root)[] = [];
  return (scanned) => {
    const { comment, at, next, opener } = scanned;
    while ((path.at(-1)?.node.end ?? Infinity) <= at) path.pop();
    for (let frame = path.at(-1) ?? root; ; path.push(frame)) {
      while ((frame.children[frame.next]?.end ?? Infinity) <= at) frame.next++;
      const after = frame.children[frame.next];
      if (!after || after.start >= at) {
        const before = frame.next > 0 ? frame.children[frame.next - 1] : undefined;
        return { comment, at, next, opener, parent: frame.node, before, after };
      }
      frame = open(after);
    }
  };
}

/** The children that can hold comments. */
function holders(node: J.Node): J.Node[] {
  const children: J.Node[] = [];
  forEachChild(node, (child) => {
    if (child.kind === 'ClassDecl' && child.isImplicit) children.push(...child.members);
    else if (!isTypeNode(child) && child.kind !== 'TypeParameter' && child.kind !== 'Empty') {
      children.push(child);
    }
  });
  return children;
}

/** A line comment set directly under one that trails code is the rest of that comment. */
function continues(previous: Place, { comment, next }: Place): boolean {
  return (
    previous.next === next &&
    comment.style === 'line' &&
    !comment.blankLineBefore &&
    comment.column === previous.comment.column
  );
}

function chooseSlot(place: Place, scan: Scan, source: string): Slot {
  const { comment, parent, before, after } = place;
  /** The bracket of `parent` that the comment is directly in. */
  const opener = place.opener?.startOffset ?? -1;
  const bracket = opener >= parent.start ? place.opener?.image : undefined;

  if (before && trailsDirectly(place, before, scan.tokens)) return trailing(before);
  if (before && !bracket && before === receiverOf(parent)) return [before, 'trailing'];
  if (before?.kind === 'SwitchCase' && !comment.blankLineBefore) {
    const isIndented = comment.column > columnOf(source, before.start);
    if (isIndented && comment.startsLine) return [before, 'dangling'];
  }
  if (!bracket && isInHead(place, scan.tokens)) return [parent, 'leading'];
  if (bracket === '(' && isAfterLastInParentheses(place)) {
    if (before && before.start > opener) {
      return comment.startsLine && hasArguments(parent)
        ? [parent, 'dangling']
        : [before, 'trailing'];
    }
    if (hasArguments(parent) || parent.kind === 'MethodDecl') return [parent, 'dangling'];
  }
  if (after) return leading(after, parent);
  if (bracket === '{' || parent.kind === 'CompilationUnit') return [parent, 'dangling'];
  return isExpr(parent) && before ? [before, 'trailing'] : [parent, 'trailing'];
}

/** The comment shares a line with the end of `before`, and speaks of it rather than what follows. */
function trailsDirectly(place: Place, before: J.Node, tokens: readonly Token[]): boolean {
  const { comment, opener, after, parent } = place;
  if (comment.startsLine || (opener && opener.startOffset >= before.end)) return false;
  if (after && isBody(after, parent) && isHead(before)) return false;
  if (before.kind === 'Block' && after && isBranching(parent)) return false;
  const between = textBetween(before, place.next, tokens);
  if (!comment.endsLine) return /^\)*$/.test(between) && before.kind !== 'Annotation';
  // A separator or an operator may stand between, as in `a, // first`.
  return /^[^\w\n{]*$/.test(between);
}

/** The tokens from the end of a node up to an index, with their line breaks. Only the last few count. */
function textBetween(node: J.Node, next: number, tokens: readonly Token[]): string {
  return tokens
    .slice(Math.max(0, next - 8), next)
    .filter(({ startOffset }) => startOffset >= node.end)
    .map(({ image, startsLine }) => (startsLine ? `\n${image}` : image))
    .join('');
}

/** A part of what stands before a body: a condition, a parameter, a label. */
function isHead(node: J.Node): boolean {
  return !isStatement(node) && node.kind !== 'Annotation';
}

function isBranching(node: J.Node): boolean {
  return node.kind === 'If' || node.kind === 'Try';
}

function isBody(node: J.Node, parent: J.Node): boolean {
  if (parent.kind === 'Lambda') return node === parent.body;
  return (
    isStatement(node) &&
    node.kind !== 'ClassDecl' &&
    !(parent.kind === 'For' && node !== parent.body)
  );
}

function receiverOf(node: J.Node): J.Node | undefined {
  return node.kind === 'Call' || node.kind === 'FieldAccess' ? node.receiver : undefined;
}

/** Among the modifiers, type and name of a declaration. */
function isInHead({ parent, before, after, next }: Place, tokens: readonly Token[]): boolean {
  switch (parent.kind) {
    case 'ClassDecl':
    case 'Parameter':
    case 'EnumConstant':
      return true;
    case 'FieldDecl':
    case 'LocalDecl':
      return before?.kind !== 'Declarator';
    case 'MethodDecl':
      return before?.kind !== 'Parameter' && !/^(?:[{;]|throws)$/.test(tokens[next]?.image ?? '');
    case 'Return':
    case 'Throw':
    case 'Yield':
      // Kotlin would end the statement at a line comment after the keyword.
      return after !== undefined;
    default:
      return false;
  }
}

function isAfterLastInParentheses({ parent, after }: Place): boolean {
  if (!after) return true;
  if (parent.kind === 'ClassDecl') return after.kind !== 'Parameter';
  return after.kind === 'ClassDecl' || isBody(after, parent);
}

function hasArguments(node: J.Node): boolean {
  return 'args' in node;
}

function leading(node: J.Node, parent: J.Node): Slot {
  if (node.kind !== 'Block' || parent.kind === 'Block') return [node, 'leading'];
  const first = node.statements.find((statement) => statement.kind !== 'Empty');
  return first ? [first, 'leading'] : [node, 'dangling'];
}

function trailing(node: J.Node): Slot {
  const last = node.kind === 'SwitchCase' && !node.isArrow ? node.body.at(-1) : undefined;
  return [last && last.kind !== 'Empty' ? last : node, 'trailing'];
}
