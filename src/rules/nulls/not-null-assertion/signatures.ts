// A private function whose parameter or result is declared nullable, is never null, and is asserted.
import type * as K from '../../../kotlin/ast.js';
import { containsNode } from '../../../kotlin/walk.js';
import { type Edit, type Facts, replace, type RuleContext, update } from '../../engine/index.js';
import { withNullability } from '../../engine/index.js';
import { functionReturns } from '../../code/bodies.js';
import { callOf, mayBeOverloaded } from '../../code/calls.js';
import { isTestedForNull } from '../../code/null-tests.js';

export function checkSignature(node: K.Function, { facts, mode, report }: RuleContext): void {
  if (mode !== 'lint' || !node.modifiers.includes('private')) return;
  const nullable = node.parameters.filter(({ typeRef }) => typeRef?.nullable);
  if (nullable.length === 0 && !node.returnType?.nullable) return;
  const calls = allCallsOf(node, facts);
  if (!calls) return;
  for (const parameter of nullable) {
    const fix = narrowParameter(parameter, node, calls, facts);
    const message = `No caller passes null for \`${parameter.name}\`, so it needs no \`?\` and no \`!!\`.`;
    if (fix) report({ node: parameter, message, fix });
  }
  const fix = narrowResult(node, calls, facts);
  const message = `\`${node.name}\` never returns null, so it needs no \`?\` and its callers no \`!!\`.`;
  if (fix) report({ node, message, fix });
}

/** Undefined unless it is used, and each use is a call that is in sight. */
function allCallsOf({ symbol }: K.Function, facts: Facts): K.Call[] | undefined {
  if (!symbol || Object.values(symbol.outside ?? {}).some(Boolean)) return undefined;
  const uses = facts.usesOf(symbol);
  const calls = uses.flatMap((use) => callOf(use, facts) ?? []);
  const [first] = calls;
  if (!first || calls.length < uses.length || facts.hasUnresolvedUses(symbol)) return undefined;
  return mayBeOverloaded(first, facts) ? undefined : calls;
}

function narrowParameter(
  parameter: K.Parameter,
  { parameters }: K.Function,
  calls: readonly K.Call[],
  facts: Facts,
): Edit[] | undefined {
  const { symbol, name, defaultValue } = parameter;
  if (!symbol || facts.hasUnresolvedUses(symbol)) return undefined;
  if (parameters.some(({ modifiers }) => modifiers.includes('vararg'))) return undefined;
  const position = parameters.indexOf(parameter);
  const values = calls.map(({ args, trailingLambda }) => {
    const named = args.find((arg) => arg.name === name);
    const placed = args[position]?.name === undefined ? args[position] : undefined;
    const trailing = position === parameters.length - 1 ? trailingLambda : undefined;
    return (named ?? placed)?.value ?? trailing ?? defaultValue;
  });
  if (defaultValue) values.push(defaultValue);
  if (!values.every((value) => value && facts.isNonNull(value))) return undefined;

  // Any other use could choose another overload, or give a variable another type.
  const uses = facts.usesOf(symbol);
  const keepsItsMeaning = (use: K.Node): boolean => {
    const parent = facts.parent(use);
    if (parent?.kind === 'NotNull' || parent?.kind === 'StringTemplate') return true;
    if (use.kind !== 'Name' || isTestedForNull(use, facts)) return false;
    return facts.isNonNull(use) && (parent?.kind === 'MemberAccess' || parent?.kind === 'Argument');
  };
  return uses.every(keepsItsMeaning) ? narrow(parameter.typeRef, uses, facts) : undefined;
}

function narrowResult(
  { returnType, body }: K.Function,
  calls: readonly K.Call[],
  facts: Facts,
): Edit[] | undefined {
  if (!returnType?.nullable || !body) return undefined;
  const returns = functionReturns(body);
  const values = [...returns.map(({ value }) => value), ...(body.kind === 'Block' ? [] : [body])];
  const isAsserted = (call: K.Call): boolean =>
    facts.parent(call)?.kind === 'NotNull' &&
    !(call.callee.kind === 'MemberAccess' && call.callee.isSafe);
  if (hasLabelledReturn(body) || !calls.every(isAsserted)) return undefined;
  const neverNull = values.every((value) => value && facts.isNonNull(value));
  return neverNull ? narrow(returnType, calls, facts) : undefined;
}

/** `return@name` may leave the function itself. */
function hasLabelledReturn(body: K.Node): boolean {
  return containsNode(body, (node) => node.kind === 'Return' && node.label !== undefined);
}

function narrow(
  typeRef: K.Type | undefined,
  values: readonly K.Node[],
  facts: Facts,
): Edit[] | undefined {
  if (typeRef?.kind !== 'NamedType' || !facts.isNonNullType(withNullability(typeRef, false)))
    return undefined;
  const removals = values.flatMap((value) => {
    const parent = facts.parent(value);
    return parent?.kind === 'NotNull' ? [replace(parent, value)] : [];
  });
  return removals.length > 0 ? [update(typeRef, { nullable: false }), ...removals] : undefined;
}
