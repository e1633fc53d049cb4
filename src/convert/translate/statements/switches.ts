// `switch` as `when`. A case that falls through gets a copy of what it falls into.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type { PrimitiveName } from '../../../java/model/types.js';
import { isExpr, isPattern } from '../../../java/walk.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { containsNode as containsKotlin } from '../../../kotlin/walk.js';
import { allComplete, isExhaustive } from '../../program/completion.js';
import { classOf, isNullLiteral, typeOf, unboxed, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import { isFlat } from '../../program/patterns.js';
import {
  assertNotNull,
  mayBeNull,
  notNull,
  translateCondition,
  translatePrimitive,
} from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { dropFinalExits } from './exits.js';
import { translateExpr } from '../expressions/expressions.js';
import { hoistLeading } from './hoisting.js';
import { isSealed } from '../declarations/modifiers.js';
import { convertPrimitive } from '../expressions/numbers.js';
import { isStable, matchPattern, variablesOfPattern } from '../expressions/patterns.js';
import { staticReference } from '../expressions/references.js';
import { breakable, translateStatements } from './statements.js';
import { carryDangling, carryOnto } from '../trivia.js';
import { kotlinType, libraryCall } from '../types/types.js';

type AnySwitch = J.Switch | J.SwitchExpr;
type IsExit = (node: K.Node) => boolean;

/** Cases that share one body. */
interface Group {
  readonly cases: readonly J.SwitchCase[];
  readonly body: readonly J.Statement[];
}

export function translateSwitch(context: Context, node: J.Switch): K.Statement[] {
  hoistLeading(context, node.selector);
  return breakable(context, node, 'switch', (isExit) => [translateWhen(context, node, isExit)]);
}

export function translateSwitchExpr(context: Context, node: J.SwitchExpr): K.Expr {
  return context.withLabel('result', (label) => {
    const isExit: IsExit = (each) => each.kind === 'Return' && each.label === label;
    context.yields.set(node, label);
    const when = translateWhen(context, node, isExit);
    return containsKotlin(when, isExit)
      ? libraryCall(context, 'kotlin.run', [], { ...build.lambda([], [when]), label })
      : when;
  });
}

function groupsOf(node: AnySwitch): Group[] {
  const groups: Group[] = [];
  let cases: J.SwitchCase[] = [];
  for (const each of node.cases) {
    cases.push(each);
    if (each.body.length === 0 && !each.isArrow && each !== node.cases.at(-1)) continue;
    const [only] = each.body;
    const isBraced = only?.kind === 'Block' && each.body.length === 1;
    groups.push({ cases, body: isBraced ? only.statements : each.body });
    cases = [];
  }
  return groups;
}

function translateWhen(context: Context, node: AnySwitch, isExit: IsExit): K.When {
  return context.inScope(() => {
    const groups = groupsOf(node);
    const { subject, read } = translateSubject(context, node);
    const earlier: J.Declarator[] = [];
    const branches = groups.flatMap((group, index) => {
      const made = context.inScope(() =>
        translateBranch(context, node, group, runFrom(groups, index), earlier, read, isExit),
      );
      for (const each of group.body)
        if (each.kind === 'LocalDecl') earlier.push(...each.declarators);
      const [first] = group.cases;
      return first ? carryOnto(first, made) : made;
    });
    const fallback = branches.find(({ conditions }) => conditions.length === 0);
    const ordered = branches.filter((branch) => branch !== fallback);
    const isIdle =
      fallback?.body.kind === 'Block' &&
      fallback.body.statements.length === 0 &&
      !fallback.body.dangling &&
      !fallback.leading;
    const last = fallback && !isIdle ? fallback : implicitElse(context, node, fallback);
    return carryDangling(node, {
      kind: 'When',
      subject,
      branches: last ? [...ordered, last] : ordered,
    });
  });
}

/** The groups that run when the one at `index` is selected. */
function runFrom(groups: readonly Group[], index: number): Group[] {
  const run: Group[] = [];
  for (let group = groups[index]; group; group = groups[index + run.length]) {
    run.push(group);
    if (group.cases[0]?.isArrow || !allComplete(group.body)) break;
  }
  return run;
}

const labelsOf = (node: AnySwitch): (J.Expr | J.Pattern)[] =>
  node.cases.flatMap(({ labels }) => labels);

/** Kotlin has no literals for the small integers, so they are compared as `Int`. */
function comparedAs(selector: J.Expr): PrimitiveName | undefined {
  const type = unboxed(selector.type);
  return type === 'byte' || type === 'short' ? 'int' : type;
}

function translateSubject(
  context: Context,
  node: AnySwitch,
): { subject: K.Expr | K.Property; read: () => K.Expr } {
  const { selector } = node;
  const value = context.inference.valueOf(selector);
  const labels = labelsOf(node);
  const translate = (): K.Expr => translateExpr(context, selector);
  let subject = translate();
  if (!labels.some((label) => isExpr(label) && isNullLiteral(label))) {
    subject = mayBeNull(context, value) ? notNull(subject) : assertNotNull(context, subject, value);
    if (!labels.some(isPattern))
      subject = convertPrimitive(subject, unboxed(selector.type), comparedAs(selector));
  }
  if (!labels.some(isPattern) || isStable(context, selector)) return { subject, read: translate };
  const symbol = context.temporary('subject');
  return {
    subject: build.property('val', symbol.name, { initializer: subject, symbol }),
    read: () => build.name(symbol.name, symbol),
  };
}

function translateBranch(
  context: Context,
  node: AnySwitch,
  group: Group,
  run: readonly Group[],
  earlier: readonly J.Declarator[],
  read: () => K.Expr,
  isExit: IsExit,
): K.WhenBranch[] {
  const { conditions, guard } = translateLabels(context, node, group, read);
  const code = run.flatMap(({ body }) => body);
  const statements = [
    ...componentLocals(context, group, code),
    ...inheritedLocals(context, earlier, code),
    ...translateStatements(context, code),
  ];
  dropFinalExits(statements, isExit, true);
  const [only, ...others] = statements;
  const isInline =
    only &&
    others.length === 0 &&
    !only.leading &&
    !['Property', 'For', 'While', 'DoWhile', 'If', 'Class'].includes(only.kind);
  return [
    { kind: 'WhenBranch', conditions, guard, body: isInline ? only : build.block(statements) },
  ];
}

function translateLabels(
  context: Context,
  node: AnySwitch,
  { cases }: Group,
  read: () => K.Expr,
): Pick<K.WhenBranch, 'conditions' | 'guard'> {
  const conditions: K.WhenCondition[] = [];
  const guards: K.Expr[] = [];
  let isTotal = cases.some(({ isDefault }) => isDefault);
  for (const { labels, guard } of isTotal ? [] : cases) {
    for (const label of labels) {
      if (!isPattern(label)) {
        conditions.push(translateConstant(context, node.selector, label));
        continue;
      }
      const [first, ...rest] = matchPattern(
        context,
        label,
        read,
        guard ? undefined : typeOf(node.selector),
      );
      if (first?.kind === 'Is')
        conditions.push({ kind: 'WhenIs', negated: false, typeRef: first.typeRef });
      else isTotal = true;
      guards.push(...rest);
    }
    if (guard) guards.push(translateCondition(context, guard));
  }
  const guard =
    guards.length > 0 ? guards.reduce((left, right) => build.binary(left, '&&', right)) : undefined;
  return { conditions: isTotal ? [] : conditions, guard };
}

function translateConstant(context: Context, selector: J.Expr, label: J.Expr): K.Expr {
  const constant = variableOf(label);
  if (constant?.role === 'enumConstant')
    return staticReference(context, constant, undefined, constant.owner);
  if (
    label.kind === 'Name' &&
    !constant &&
    selector.type?.kind === 'unknown' &&
    selector.type.name
  ) {
    return build.member(build.name(selector.type.name), label.name);
  }
  return isNullLiteral(label)
    ? translateExpr(context, label)
    : translatePrimitive(context, label, comparedAs(selector));
}

const isUsedIn = (code: readonly J.Node[], variable: VariableSymbol): boolean =>
  code.some((each) =>
    containsNode(each, (node) => node.kind === 'Name' && variableOf(node) === variable),
  );

/** Gives the variables of a record pattern their names back. */
function componentLocals(
  context: Context,
  { cases }: Group,
  code: readonly J.Statement[],
): K.Statement[] {
  const isWritten = (variable: VariableSymbol): boolean =>
    context.analysis.usage.writesOf(variable).length > 0;
  const variables = cases
    .flatMap(({ labels }) => labels.filter(isPattern))
    .flatMap((label) =>
      variablesOfPattern(label).filter((each) => label.kind === 'RecordPattern' || isWritten(each)),
    );
  return variables.flatMap((variable) => {
    const initializer = isUsedIn(code, variable) ? context.aliases.get(variable)?.() : undefined;
    if (!initializer) return [];
    context.aliases.delete(variable);
    const symbol = context.declare(variable);
    if (!isWritten(variable)) return [build.property('val', symbol.name, { symbol, initializer })];
    const typeRef = kotlinType(context, context.inference.shapes.variable(variable));
    return [build.property('var', symbol.name, { symbol, typeRef, initializer })];
  });
}

/** All the cases of a Java switch are one scope, so a case may use what an earlier one declared. */
function inheritedLocals(
  context: Context,
  earlier: readonly J.Declarator[],
  code: readonly J.Statement[],
): K.Statement[] {
  return earlier.flatMap(({ symbol: variable }) => {
    if (!variable || !isUsedIn(code, variable)) return [];
    const symbol = context.declare(variable);
    return [
      build.property('var', symbol.name, {
        symbol,
        typeRef: kotlinType(context, context.inference.shapes.variable(variable)),
      }),
    ];
  });
}

/** The `else` that Kotlin demands where Java had no default, or an empty one. */
function implicitElse(
  context: Context,
  node: AnySwitch,
  idle: K.WhenBranch | undefined,
): K.WhenBranch | undefined {
  const selected = classOf(node.selector.type);
  const labels = labelsOf(node);
  const isEnum = selected?.classKind === 'enum';
  const named = new Set(labels.map((label) => (isExpr(label) ? variableOf(label) : undefined)));
  if (isEnum && selected.fields.every((field) => field.role !== 'enumConstant' || named.has(field)))
    return undefined;
  if (idle || !isExhaustive(node)) {
    const isClosed =
      isEnum || selected?.modifiers.has('sealed') || node.selector.type?.kind === 'unknown';
    return isClosed
      ? (idle ?? { kind: 'WhenBranch', conditions: [], body: build.block() })
      : undefined;
  }
  const patterns = labels.filter(isPattern);
  const areFlat = patterns.every((pattern) => isFlat(context.analysis.program, pattern));
  if (selected && areFlat && isSealed(context, selected) && node.cases.every(({ guard }) => !guard))
    return undefined;
  // A null where a nested pattern wants a record gets this far.
  const body = areFlat
    ? libraryCall(context, 'kotlin.error', [build.string('No case matches')])
    : build.throwExpr(build.call('MatchException', [build.nullLiteral(), build.nullLiteral()]));
  return { kind: 'WhenBranch', conditions: [], body };
}
