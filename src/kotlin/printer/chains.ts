// Member accesses, calls, indexing and postfix operators. A chain of them is printed as a whole,
// without recursion: on one line, or with a line for each call.
import type * as K from '../ast.js';
import { printAbove, printAfter, printBefore } from './comments.js';
import type { Printer } from './context.js';
import { flatWidth, group, hang, hardline, indent, softline, type Doc } from './doc.js';
import { printArguments, printList } from './lists.js';
import { printName } from './names.js';
import { needsParentheses } from './parentheses.js';
import { printAngled } from './types.js';

type Link = K.MemberAccess | K.Call | K.Index | K.NotNull | K.Postfix;

/** What stands on one line when the chain breaks: `.first.second(arguments)[index]!!`. */
interface Segment {
  /** Comments and names, up to the first bracket. */
  readonly names: Doc[];
  readonly suffixes: Doc[];
  hasCall: boolean;
  forcesBreak: boolean;
}

function isLink(node: K.Expr): node is Link {
  const { kind } = node;
  return (
    kind === 'MemberAccess' ||
    (kind === 'Call' && !node.receiverDot) ||
    kind === 'Index' ||
    kind === 'NotNull' ||
    kind === 'Postfix'
  );
}

function targetOf(link: Link): K.Expr {
  if (link.kind === 'Call') return link.callee;
  return link.kind === 'MemberAccess' || link.kind === 'Index' ? link.receiver : link.operand;
}

/** The links of a chain from first to last. */
function linksOf(p: Printer, last: Link): [Link, ...Link[]] {
  const later: Link[] = [];
  let first = last;
  for (;;) {
    const target = targetOf(first);
    if (!isLink(target) || needsParentheses(target, first) || p.isReused(target)) break;
    later.push(first);
    first = target;
  }
  return [first, ...later.reverse()];
}

function printSuffix(p: Printer, link: Exclude<Link, K.MemberAccess>): Doc {
  switch (link.kind) {
    case 'Call': {
      const { args, trailingLambda } = link;
      const omitsParentheses = trailingLambda && args.length === 0;
      return [
        printAngled(p, link.typeArgs, link),
        omitsParentheses ? '' : printArguments(p, args, link),
        trailingLambda ? [' ', p.print(trailingLambda, link)] : '',
      ];
    }
    case 'Index':
      return printList(p, '[]', link.indices, link);
    case 'NotNull':
      return '!!';
    case 'Postfix':
      return link.operator;
  }
}

function newSegment(): Segment {
  return { names: [], suffixes: [], hasCall: false, forcesBreak: false };
}

/** A line may break at the dot before a call, and at any dot that follows a call. */
function startsSegment(links: readonly Link[], index: number, current: Segment): boolean {
  const link = links[index];
  if (link?.kind !== 'MemberAccess') return false;
  if (link.onNewLine || link.dangling?.length || link.receiver.trailing?.length) return true;
  if (link.receiver.kind === 'Super' || link.receiver.kind === 'This') return false;
  const isCalled = links[index + 1]?.kind === 'Call';
  return current.hasCall ? isCalled || index < links.length - 1 : isCalled;
}

function printSegments(p: Printer, links: readonly [Link, ...Link[]]): [Segment, ...Segment[]] {
  const head = targetOf(links[0]);
  const leading = links.flatMap((link) => p.take(link.leading));
  let pending = p.take(head.trailing);
  let current = newSegment();
  const segments: [Segment, ...Segment[]] = [current];
  current.names.push(printBefore(leading), p.print(head, links[0]));

  links.forEach((link, index) => {
    const after = printAfter(pending);
    if (startsSegment(links, index, current)) {
      current.suffixes.push(segments.length === 1 ? indent(after) : after);
      current = newSegment();
      segments.push(current);
    } else if (pending.length > 0) {
      current.suffixes.push(after);
    }
    const parts = current.suffixes.length > 0 ? current.suffixes : current.names;
    if (link.kind === 'MemberAccess') {
      const above = p.take(link.dangling);
      current.forcesBreak ||= link.onNewLine === true || above.length + pending.length > 0;
      parts.push(printAbove(above), link.isSafe ? '?.' : '.', printName(link.name));
      pending = [];
    } else {
      current.hasCall ||= link.kind === 'Call';
      current.suffixes.push(printSuffix(p, link));
      pending = p.take(link.dangling);
    }
    pending.push(...p.take(link.trailing));
  });
  current.suffixes.push(printAfter(pending));
  return segments;
}

function flatten(segment: Segment): Doc {
  return [segment.names, segment.suffixes];
}

/** `receiver.(function)(arguments)`. */
function printInvocationOn(p: Printer, call: K.Call, dot: string): Doc {
  const [receiver, ...args] = call.args;
  return [
    receiver ? p.print(receiver, call) : '',
    dot,
    p.print(call.callee, call),
    printSuffix(p, { ...call, args }),
  ];
}

export function printChain(p: Printer, node: Link): Doc {
  if (node.kind === 'Call' && node.receiverDot) return printInvocationOn(p, node, node.receiverDot);
  const links = linksOf(p, node);
  const segments = printSegments(p, links);
  const [head, ...rest] = segments;
  const last = rest.at(-1);
  if (!last) return flatten(head);

  const isForced = rest.some((segment) => segment.forcesBreak);
  const calls = segments.filter((segment) => segment.hasCall).length;
  const target = targetOf(links[0]);
  if (!isForced && (calls < 2 || hasOwnLines(target)) && rest.length === 1) {
    return segments.map(flatten);
  }

  const breakHere = isForced ? hardline : softline;
  const earlier = rest.slice(0, -1).map((segment) => [breakHere, flatten(segment)]);
  const first = rest[0] && staysWithHead(p, head, rest[0], target, isForced) ? rest[0] : undefined;
  const start = first && earlier.shift() ? [flatten(head), flatten(first)] : flatten(head);

  // A last call that needs several lines anyway may open them at the end of a one-line chain.
  if (!isForced && !p.fitsOnLine(flatten(last), 1)) {
    return hang([start, indent([earlier, softline, last.names])], last.suffixes);
  }
  return group([start, indent([earlier, breakHere, flatten(last)])]);
}

/** `Type.factory()` reads as one word, and after a short name a break would gain no room. */
function staysWithHead(
  p: Printer,
  head: Segment,
  first: Segment,
  target: K.Expr,
  isForced: boolean,
): boolean {
  if (first.forcesBreak || !p.fitsOnLine([flatten(head), flatten(first)], isForced ? 0 : 2))
    return false;
  if (isForced || flatWidth(flatten(head), p.layout.indent) < Infinity) return true;
  return target.kind === 'Name' && /^[A-Z]/.test(target.name) && !head.hasCall;
}

function hasOwnLines(head: K.Expr): boolean {
  return head.kind === 'ObjectExpression' || (head.kind === 'StringTemplate' && !!head.isRaw);
}
