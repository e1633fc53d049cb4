// Recognizes a builder that only collects fields.
import type * as K from '../../../kotlin/ast.js';
import type { Facts } from '../../engine/index.js';
import { statementsOf } from '../../engine/index.js';
import { fieldsOf, has, ownField, resultOf } from '../../classes/members.js';
import { refersTo } from '../../code/bodies.js';
import { asMethodCall, plainArguments } from '../../code/calls.js';
import { withoutAssertion } from '../../code/null-tests.js';

export type Target = K.Constructor | K.PrimaryConstructor;

export interface Builder {
  readonly declaration: K.Class;
  readonly fields: readonly K.Property[];
  /** For each setter and constructor, the field that each of its parameters goes to. */
  readonly stores: ReadonlyMap<K.Node, readonly K.Property[]>;
  readonly build: K.Function;
  /** The constructor that `build` calls, and the call. */
  readonly target: Target;
  readonly construction: K.Call;
  /** The field for each parameter of `target`; absent when it takes the builder itself. */
  readonly passed: readonly K.Property[] | undefined;
}

/** The body of `apply { … }`, or the statements before `return this`. */
function fluentStatements({ body }: K.Function): readonly K.Statement[] | undefined {
  if (body?.kind === 'Block') {
    const last = body.statements.at(-1);
    return last?.kind === 'Return' && last.value?.kind === 'This'
      ? body.statements.slice(0, -1)
      : undefined;
  }
  const isApply =
    body?.kind === 'Call' &&
    ((body.callee.kind === 'Name' && body.callee.name === 'apply') ||
      asMethodCall(body, 'apply')?.receiver.kind === 'This');
  return isApply ? body.trailingLambda?.statements : undefined;
}

export function readBuilder(declaration: K.Class, facts: Facts): Builder | undefined {
  const product = facts.parent(declaration);
  if (
    product?.kind !== 'Class' ||
    declaration.keyword !== 'class' ||
    !/Builder$/.test(declaration.name)
  )
    return undefined;
  if (
    declaration.supertypes.length +
      declaration.typeParameters.length +
      declaration.annotations.length >
    0
  )
    return undefined;
  if (
    has(declaration, 'open', 'abstract', 'inner') ||
    declaration.primaryConstructor?.parameters.length
  )
    return undefined;
  const fields = fieldsOf(declaration).filter((each) => each.kind === 'Property');
  const fieldIn = (expr: K.Expr): K.Property | undefined =>
    fields.find((each) => each === ownField(withoutAssertion(expr), declaration, facts));
  const isPlain = ({ getter, setter, delegate, annotations, typeRef }: K.Property): boolean =>
    !getter && !setter?.body && !delegate && annotations.length === 0 && typeRef !== undefined;
  if (!fields.every(isPlain)) return undefined;

  const stores = new Map<K.Node, K.Property[]>();
  let build: K.Function | undefined;
  for (const member of declaration.members) {
    if (member.kind === 'Property') continue;
    if (member.kind !== 'Function' && member.kind !== 'Constructor') return undefined;
    if (member.symbol?.outside || (member.kind === 'Constructor' && member.delegation))
      return undefined;
    if (member.kind === 'Function' && member.name === 'build' && member.parameters.length === 0) {
      build = member;
      continue;
    }
    const statements =
      member.kind === 'Function' ? fluentStatements(member) : statementsOf(member.body);
    const stored = member.parameters.flatMap(({ symbol, modifiers, defaultValue }, index) => {
      const store = statements?.[index];
      const isCopy =
        store?.kind === 'Assignment' && store.operator === '=' && refersTo(store.value, symbol);
      return (isCopy && modifiers.length === 0 && !defaultValue && fieldIn(store.target)) || [];
    });
    if (stored.length !== member.parameters.length || stored.length !== statements?.length)
      return undefined;
    stores.set(member, stored);
  }

  const construction = resultOf(build?.body);
  const target = facts.declarationOf(construction && facts.symbolOf(construction));
  if (!build || construction?.kind !== 'Call' || product.typeParameters.length > 0)
    return undefined;
  if (
    (target?.kind !== 'Constructor' && target?.kind !== 'PrimaryConstructor') ||
    facts.parent(target) !== product
  )
    return undefined;
  const args = plainArguments(construction) ?? [];
  if (
    args.length !== target.parameters.length ||
    target.parameters.some((each) => has(each, 'vararg'))
  )
    return undefined;
  const common = { declaration, fields, stores, build, target, construction };
  if (args.length === 1 && args[0]?.kind === 'This') return { ...common, passed: undefined };
  const passed = args.flatMap((each) => fieldIn(each) ?? []);
  return passed.length === args.length &&
    new Set(passed).size === fields.length &&
    args.length === fields.length
    ? { ...common, passed }
    : undefined;
}
