// Streams that begin at a collection and end in the same expression.
import type * as K from '../../../kotlin/ast.js';
import { libraryType, string } from '../../../kotlin/build.js';
import { containsNode, isExpr } from '../../../kotlin/walk.js';
import { replace, withNullability, type Facts, type RuleContext } from '../../engine/index.js';
import { asMethodCall, extensionCall, plainArguments, type MethodCall } from '../../code/calls.js';
import {
  BOOLEAN,
  elementType,
  familyOf,
  INT,
  isCollection,
  isNullLiteral,
  isReadOnlyCollection,
  STRING,
} from '../../code/type-families.js';
import { expectedType } from '../../engine/typing/index.js';

const MATCHES: Readonly<Record<string, string>> = {
  anyMatch: 'any',
  allMatch: 'all',
  noneMatch: 'none',
};

interface Stage {
  readonly name: string;
  readonly action: K.Lambda | K.CallableReference;
}

function toStage(name: string, { args }: MethodCall): Stage | undefined {
  const [action, ...others] = args;
  if (others.length > 0) return undefined;
  if (action?.kind === 'CallableReference') return { name, action };
  const isPlain =
    action?.kind === 'Lambda' && !containsNode(action, (node) => node.kind === 'Return');
  return isPlain ? { name, action } : undefined;
}

function applyStage(
  receiver: K.Expr,
  { name, action }: Stage,
  home: string,
  type?: K.Type,
): K.Call {
  const parts = action.kind === 'Lambda' ? { lambda: action } : { args: [action] };
  return extensionCall(receiver, `${home}.${name}`, { ...parts, type });
}

function isHarmless({ action }: Stage, facts: Facts): boolean {
  return (
    action.kind === 'Lambda' &&
    action.statements.every((each) => isExpr(each) && facts.isPure(each))
  );
}

/** `collect(Collectors.name(args))`; `toList()` is taken for `collect(toList())`. */
function collectorOf(last: MethodCall, facts: Facts): { name: string; args: K.Expr[] } | undefined {
  if (last.name === 'toList' && last.args.length === 0) return { name: 'toList', args: [] };
  const [collector, ...others] = last.args;
  if (last.name !== 'collect' || collector?.kind !== 'Call' || others.length > 0) return undefined;
  const name = /^java\.util\.stream\.Collectors\.(\w+)$/.exec(
    facts.symbolOf(collector)?.qualifiedName ?? '',
  )?.[1];
  const args = plainArguments(collector);
  return name && args ? { name, args } : undefined;
}

export function checkStream(node: K.Call, { facts, report }: RuleContext): void {
  const last = asMethodCall(node);
  if (!last || !/^(\w+Match|collect|toList|count|orElse)$/.test(last.name)) return;
  const stages: Stage[] = [];
  const search = last.name === 'orElse' ? asMethodCall(last.receiver, 'findFirst') : undefined;
  if (last.name === 'orElse' && (!search || !isNullLiteral(last.args[0]))) return;
  let link = asMethodCall((search ?? last).receiver);
  for (; link && link.name !== 'stream'; link = asMethodCall(link.receiver)) {
    const stage =
      link.name === 'map' || link.name === 'filter' ? toStage(link.name, link) : undefined;
    if (!stage) return;
    stages.unshift(stage);
  }
  if (!link || link.args.length > 0 || !isCollection(familyOf(link.receiver, facts))) return;

  const matchName = Object.hasOwn(MATCHES, last.name) ? MATCHES[last.name] : undefined;
  let match = matchName ? toStage(matchName, last) : undefined;
  // `filter` and what follows it are one operator in Kotlin.
  const filter =
    stages.at(-1)?.name === 'filter' && (search || last.name === 'count')
      ? stages.pop()
      : undefined;
  if (filter) match = { ...filter, name: search ? 'firstOrNull' : 'count' };
  const element = elementType(facts.typeOf(link.receiver));
  // `findFirst` throws for a null element.
  if (search && (stages.some((stage) => stage.name === 'map') || !element || element.nullable))
    return;
  const collector = collectorOf(last, facts);
  // A stream takes each element through all stages before the next; so does a sequence.
  const effects = stages.filter((stage) => !isHarmless(stage, facts)).length;
  const isLazy = effects > (match ? 0 : 1);
  const home = isLazy ? 'kotlin.sequences' : 'kotlin.collections';
  const source = isLazy
    ? extensionCall(link.receiver, 'kotlin.collections.asSequence')
    : link.receiver;
  const pipeline = stages.reduce((receiver, stage) => applyStage(receiver, stage, home), source);

  let result: K.Expr | undefined;
  if (match?.name === 'count') {
    const type = libraryType('kotlin.Long');
    result = extensionCall(applyStage(pipeline, match, home, INT), 'kotlin.Int.toLong', { type });
  } else if (match?.name === 'firstOrNull') {
    result = applyStage(pipeline, match, home, element && withNullability(element, true));
  } else if (match) {
    result = applyStage(pipeline, match, home, BOOLEAN);
  } else if (collector?.name === 'joining' && collector.args.length <= 1) {
    const [separator = string()] = collector.args;
    if (!facts.isInvariant(separator)) return;
    result = extensionCall(pipeline, `${home}.joinToString`, { args: [separator], type: STRING });
  } else if (collector?.name === 'toList' && stages.length > 0) {
    const expected = expectedType(node, facts);
    if (expected?.kind !== 'NamedType' || !isReadOnlyCollection(expected)) return;
    const list = isLazy ? extensionCall(pipeline, `${home}.toList`) : pipeline;
    result = { ...list, type: libraryType('kotlin.collections.List', expected.args) };
  }
  if (!result) return;
  report({
    node,
    message: "Use Kotlin's collection operators in place of a stream.",
    fix: [replace(node, result)],
  });
}
