import type * as K from '../kotlin/ast.js';
import { call, lambda, librarySymbol, name, returnExpr } from '../kotlin/build.js';
import { libraryCallName } from '../kotlin/flow/contracts.js';
import { containsNode } from '../kotlin/walk.js';
import {
  remove,
  replace,
  sameClass,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from './engine/index.js';
import { asLocal, functionReturns, leavesEarly, refersTo } from './support/bodies.js';
import { constructedClass, extensionCall, isLibraryNameHidden } from './support/calls.js';
import { familyOfClass } from './support/families.js';
import { isGeneric } from './support/inference.js';
import { toImplicitReceiver, usesImplicitReceiver } from './support/receivers.js';

/** `apply` would hide the `return this` of a longer function too far above its end. */
const MAX_FLUENT_STATEMENTS = 8;
const MIN_CONFIGURING_STATEMENTS = 3;

/** A function of a builder, which ends in `return this`. */
function checkFluent(node: K.Function, { facts, mode, report }: RuleContext): void {
  const { body } = node;
  if (body?.kind !== 'Block' || !node.returnType || node.receiver || mode === 'lint') return;
  const last = body.statements.at(-1);
  const statements = body.statements.slice(0, -1);
  if (last?.kind !== 'Return' || last.value?.kind !== 'This' || last.value.label !== undefined)
    return;
  if (statements.length === 0 || statements.length > MAX_FLUENT_STATEMENTS) return;
  const owner = facts.parent(node);
  if (owner?.kind !== 'Class' || owner.name === '' || functionReturns(body).length > 1) return;
  if (isLibraryNameHidden('apply', node, facts)) return;
  // Inside `apply`, `this` has a smart cast of its own, and a nested `apply` would be ambiguous.
  if (containsNode(body, (each) => each.kind === 'Is' && each.operand.kind === 'This')) return;

  const callee = name('apply', librarySymbol('function', 'kotlin.apply'));
  const applied = { ...call(callee, [], lambda([], statements)), type: node.returnType };
  report({ node: last, message: 'Use `apply`.', fix: [update(node, { body: applied })] });
}

/** The `x` of `x.a = …` or of `x.a(…)`. */
function configuredReceiver(statement: K.Statement): K.Expr | undefined {
  const access =
    statement.kind === 'Assignment'
      ? statement.target
      : statement.kind === 'Call' && statement.callee;
  return access && access.kind === 'MemberAccess' && !access.isSafe ? access.receiver : undefined;
}

function hasOwnApply(type: K.Type, facts: Facts): boolean {
  if (type.kind !== 'NamedType' || !type.symbol) return true;
  return [type.symbol, ...(type.symbol.supers ?? [])].some((each) => {
    const declaration = facts.declarationOf(each);
    if (declaration?.kind !== 'Class')
      return each.isFunctional === true && each.name.endsWith('Function');
    return declaration.members.some(
      (member) => member.kind === 'Function' && member.name === 'apply',
    );
  });
}

/** A new object, and the statements right after it that set it up. */
function checkConfiguration(node: K.Property, { facts, mode, report }: RuleContext): void {
  const local = mode === 'convert' ? asLocal(node) : undefined;
  const made = local?.initializer;
  const constructed = constructedClass(made, facts);
  const place = constructed && facts.siblings(node);
  if (!local || made?.kind !== 'Call' || !place || familyOfClass(constructed) === 'text') return;
  const type = facts.typeOf(made);
  if (!type || (local.typeRef && !sameClass(local.typeRef, type)) || hasOwnApply(type, facts))
    return;
  if (made.typeArgs.length === 0 && isGeneric(made, facts) !== false) return;

  const run: K.Statement[] = [];
  const receivers: K.Expr[] = [];
  for (const statement of place.statements.slice(place.index + 1)) {
    const receiver = configuredReceiver(statement);
    if (!receiver || !refersTo(receiver, local.symbol) || statement.blankLineBefore) break;
    // Any unqualified member in the arguments might be taken for one of the new receiver.
    const isEntangled =
      containsNode(
        statement,
        (each) =>
          each !== receiver &&
          (refersTo(each, local.symbol) ||
            each.kind === 'Lambda' ||
            each.kind === 'NotNull' ||
            each.kind === 'As'),
      ) || usesImplicitReceiver(statement, () => true);
    if (isEntangled || leavesEarly(statement, facts) || facts.isUsedAsValue(statement)) break;
    run.push(statement);
    receivers.push(receiver);
  }
  // A variable that is used for nothing else was not being configured.
  if (run.length < MIN_CONFIGURING_STATEMENTS || run.length === facts.usesOf(local.symbol).length)
    return;
  const initializer = extensionCall(made, 'kotlin.apply', { lambda: lambda([], run), type });
  report({
    node,
    message: 'Use `apply`.',
    fix: [
      update(node, { initializer }),
      ...run.map(remove),
      ...receivers.map((each) => toImplicitReceiver(each, facts)),
    ],
  });
}

/** `resource.use { …; return x }` is `return resource.use { …; x }`. */
function checkReturnInside(node: K.Call, { facts, mode, report }: RuleContext): void {
  const action = node.trailingLambda;
  const last = action?.statements.at(-1);
  if (!action || last?.kind !== 'Return' || !last.value || last.label !== undefined) return;
  if (mode === 'lint' || !/^(use|synchronized|withLock)$/.test(libraryCallName(node) ?? '')) return;
  if (node.callee.kind === 'MemberAccess' && node.callee.isSafe) return;
  if (facts.parent(node)?.kind !== 'Block' || facts.isUsedAsValue(node) || node.typeArgs.length > 0)
    return;
  if (containsNode(action, (each) => each.kind === 'Return' && each.label !== undefined)) return;
  const statements = [...action.statements.slice(0, -1), last.value];
  const value = {
    ...call(node.callee, node.args, { ...action, statements }),
    type: facts.typeOf(last.value),
  };
  const fix = [replace(node, returnExpr(value))];
  report({ node: last, message: 'Return the value of the lambda.', fix });
}

export const scopeFunction: Rule = {
  id: 'scope-function',
  summary: 'Sets up a new object, or returns `this` from a builder, with `apply`.',
  phase: 'cleanup',
  examples: [
    {
      before: `class Builder {
    private var size = 0

    fun size(size: Int): Builder {
        this.size = size
        return this
    }
}
`,
      after: `class Builder {
    private var size = 0

    fun size(size: Int): Builder = apply { this.size = size }
}
`,
    },
  ],
  visitors: { Function: checkFluent, Property: checkConfiguration, Call: checkReturnInside },
};
