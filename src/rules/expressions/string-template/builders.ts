// `StringBuilder` runs that can become `buildString`.
import type * as K from '../../../kotlin/ast.js';
import { call, lambda, librarySymbol, libraryType, name } from '../../../kotlin/build.js';
import { remove, replace, type Facts, type RuleContext } from '../../engine/index.js';
import { asLocal, assignsCastLocal, leavesEarly, refersTo } from '../../code/bodies.js';
import {
  asMethodCall,
  constructedClass,
  isLibraryNameHidden,
  libraryCall,
} from '../../code/calls.js';
import { hasClass, STRING } from '../../code/type-families.js';
import { keepsReceiver, toImplicitReceiver, usesImplicitReceiver } from '../../code/receivers.js';

/** What `StringBuilder` and `Any` have, as members or extensions. */
const BUILDER_MEMBER = new RegExp(
  `^(append|insert|delete|replace|remove|set|get|sub|index|last|first|trim|split|pad|contains|starts
  |ends|take|drop|filter|map|flatMap|find|to[A-Z]|is(Not)?(Empty|Blank)$|isNullOr|codePoint|repeat
  |reverse|chars$|lines|length$|capacity$|count$|clear$|compareTo|equals$|hashCode$|javaClass$|min
  |max|sum|any$|all$|none$|forEach|iterator$|indices$|matches$|random|slice|single|zip|group|fold
  |reduce|partition|associate|common|element|ensure|offsetBy|windowed|chunked|as[A-Z]|if[A-Z])`.replace(
    /\s+/g,
    '',
  ),
);

/** An accessor of the user's own counts by the name of the property that it may yet become. */
export function isBuilderMember(memberName: string): boolean {
  const [, initial, rest] = /^[gs]et([A-Z])(\w*)$/.exec(memberName) ?? [];
  if (initial === undefined) return BUILDER_MEMBER.test(memberName);
  const stem = initial.toLowerCase() + rest;
  return /^(chars|charAt|range|or[A-Z]\w*|length|indices|lastIndex)$/.test(stem);
}

export function isNewBuilder(expr: K.Expr, facts: Facts): expr is K.Call {
  return /^(java\.lang|kotlin\.text)\.StringBuilder$/.test(constructedClass(expr, facts) ?? '');
}

/** What a chain of `append` calls starts from, and the arguments of each call. */
export function splitAppends(chain: K.Expr | undefined): {
  root?: K.Expr;
  appended: (readonly K.Expr[])[];
} {
  const appended: (readonly K.Expr[])[] = [];
  let root = chain;
  for (let link = asMethodCall(root, 'append'); link; link = asMethodCall(root, 'append')) {
    appended.push(link.args);
    root = link.receiver;
  }
  return { root, appended: appended.reverse() };
}

export function appendCall(args: readonly K.Expr[]): K.Call {
  const callee = name('append', librarySymbol('function', 'kotlin.text.StringBuilder.append'));
  return { ...call(callee, args), type: libraryType('kotlin.text.StringBuilder') };
}

/** Whether `this` would be the builder at the place of each use. */
function staysInReach(use: K.Node, run: readonly K.Node[], facts: Facts): boolean {
  for (const scope of facts.ancestors(use)) {
    if (scope.kind === 'Class' || scope.kind === 'Function') return false;
    if (scope.kind === 'Lambda' && !keepsReceiver(scope, facts)) return false;
    if (run.includes(scope)) return true;
  }
  return false;
}

/** `val sb = StringBuilder()`, statements, and then `sb.toString()` as a whole value. */
export function checkBuilderRun(node: K.Property, { facts, mode, report }: RuleContext): void {
  const local = asLocal(node);
  const place = facts.siblings(node);
  const { root: created, appended } = splitAppends(local?.initializer);
  if (!local || !place || !created || !isNewBuilder(created, facts)) return;
  if (appended.some((args) => args.some((arg) => usesImplicitReceiver(arg, isBuilderMember))))
    return;
  if (facts.writesOf(local.symbol).length > 0) return;
  const uses = facts.usesOf(local.symbol);
  const following = place.statements.slice(place.index + 1);
  const end = following.findLastIndex((each) => uses.some((use) => facts.contains(each, use)));
  const consumer = following[end];
  const value = consumer?.kind === 'Return' ? consumer.value : asLocal(consumer)?.initializer;
  const result = asMethodCall(value, 'toString');
  const run = following.slice(0, end);
  if (!result || run.length === 0) return;
  // In hand-written code, only a plain run of appends.
  if (mode === 'lint' && (run.length < 2 || !run.every((each) => asMethodCall(each)))) return;

  // `return sb.append(x).toString()` ends the run with one more statement.
  const tail = result.receiver.kind === 'Name' ? [] : [result.receiver];
  if (!refersTo(splitAppends(result.receiver).root, local.symbol)) return;
  const body = [...run, ...tail];
  const inner = uses.filter((use) => use !== result.receiver);
  if (!inner.every((use) => staysInReach(use, body, facts))) return;
  const isUsedLater = (each: K.Statement): boolean =>
    each.kind === 'DestructuringDeclaration' ||
    ('modifiers' in each &&
      facts.usesOf(each.symbol).some((use) => !body.some((part) => facts.contains(part, use))));
  const cannotMove = (each: K.Statement): boolean =>
    leavesEarly(each, facts) || isUsedLater(each) || usesImplicitReceiver(each, isBuilderMember);
  if (body.some(cannotMove) || isLibraryNameHidden('buildString', node, facts)) return;
  const isOuterCast = (each: K.Statement): boolean => assignsCastLocal(each, facts);
  if (consumer?.kind !== 'Return' && body.some(isOuterCast)) return;

  const seed = created.args[0]?.value;
  const isCapacity = seed !== undefined && hasClass(seed, facts, 'kotlin.Int');
  if (seed && !isCapacity && !hasClass(seed, facts, 'kotlin.String')) return;
  if (
    seed &&
    !isCapacity &&
    (facts.nullability(seed) !== 'non-null' || usesImplicitReceiver(seed, isBuilderMember))
  ) {
    return;
  }
  const opening = [...(seed && !isCapacity ? [[seed]] : []), ...appended].map(appendCall);
  const built = libraryCall('kotlin.text.buildString', {
    args: isCapacity ? [seed] : [],
    lambda: lambda([], [...opening, ...body]),
    type: STRING,
  });
  report({
    node,
    message: 'Use `buildString`.',
    fix: [
      ...[node, ...run].map(remove),
      replace(result.call, built),
      ...inner.map((use) => toImplicitReceiver(use, facts)),
    ],
  });
}
