// The places that use a builder: `Product.builder().a(1).b(2).build()`.
import type * as K from '../../../kotlin/ast.js';
import type { Facts } from '../../engine/index.js';
import { resultOf } from '../../classes/members.js';
import { asMethodCall, callOf, plainArguments } from '../../code/calls.js';
import type { Builder } from './shape.js';

export interface Chain {
  /** The call of `build`. */
  readonly end: K.Call;
  /** The `Product` of `Product.builder()`, where it is written. */
  readonly qualifier: K.Expr | undefined;
  /** In the order of evaluation. */
  readonly values: ReadonlyMap<K.Property, K.Expr>;
  readonly links: readonly K.Call[];
}

export interface Uses {
  readonly chains: readonly Chain[];
  /** `fun builder() = Builder()`, and a `toBuilder` that nothing calls. */
  readonly factories: readonly K.Function[];
}

/** Absent when some builder is stored, passed on or named in a type. */
export function usesOfBuilder(builder: Builder, facts: Facts): Uses | undefined {
  const { declaration, target, build } = builder;
  const chains: Chain[] = [];
  for (const use of facts.usesOf(build.symbol)) {
    const end = callOf(use, facts);
    const chain = end && readChain(end, builder, facts);
    if (!chain) return undefined;
    chains.push(chain);
  }
  const links = new Set<K.Node | undefined>(chains.flatMap((chain) => chain.links));
  const constructors = [declaration.primaryConstructor, ...builder.stores.keys()].flatMap(
    (each) => (each && facts.symbolOf(each)) ?? [],
  );
  const implicit = facts.usesOf(declaration.symbol);
  const factories = new Set<K.Function>();
  for (const use of [...implicit, ...constructors.flatMap((symbol) => facts.usesOf(symbol))]) {
    if (facts.contains(declaration, use) || links.has(callOf(use, facts))) continue;
    if (!builder.passed && target.parameters.some((each) => facts.contains(each, use))) continue;
    const owner = facts.enclosing(use, 'Function');
    const returned = owner?.returnType;
    if (returned?.kind !== 'NamedType' || returned.symbol !== declaration.symbol || !owner)
      return undefined;
    if (
      owner.symbol?.outside ||
      owner.modifiers.some((each) => /^(override|open|abstract)$/.test(each))
    )
      return undefined;
    if (!facts.usesOf(owner.symbol).every((each) => links.has(callOf(each, facts))))
      return undefined;
    factories.add(owner);
  }
  const symbols = [declaration, build, ...factories].flatMap(({ symbol }) => symbol ?? []);
  const isInSight = symbols.every((symbol) => !symbol.outside && !facts.hasUnresolvedUses(symbol));
  return isInSight && chains.length > 0 ? { chains, factories: [...factories] } : undefined;
}

function readChain(end: K.Call, builder: Builder, facts: Facts): Chain | undefined {
  const links: K.Call[] = [];
  const settings: [K.Property, K.Expr][] = [];
  let link: K.Expr | undefined = asMethodCall(end)?.receiver;
  while (link?.kind === 'Call') {
    const called = facts.declarationOf(facts.symbolOf(link));
    const args = plainArguments(link);
    const stored = called && builder.stores.get(called);
    if (!args || (stored?.length ?? 0) !== args.length) return undefined;
    links.push(link);
    settings.unshift(
      ...args.map((value, index) => [stored?.[index], value] as [K.Property, K.Expr]),
    );
    if (called?.kind === 'Function' && stored) {
      link = asMethodCall(link)?.receiver;
      continue;
    }
    const creation = called?.kind === 'Function' ? resultOf(called.body) : link;
    const isFresh =
      creation?.kind === 'Call' &&
      isConstruction(creation, builder, facts) &&
      (creation === link || creation.args.length === 0);
    const qualifier = link.callee.kind === 'MemberAccess' ? link.callee.receiver : undefined;
    const values = new Map(settings);
    const isNamed =
      !qualifier ||
      facts.symbolOf(qualifier) === facts.symbolOf(facts.parent(builder.declaration) ?? qualifier);
    return isFresh && isNamed && values.size === settings.length
      ? { end, qualifier, values, links }
      : undefined;
  }
  return undefined;
}

function isConstruction(call: K.Call, { declaration }: Builder, facts: Facts): boolean {
  const symbol = facts.symbolOf(call);
  return (
    symbol === declaration.symbol ||
    (symbol?.kind === 'constructor' && symbol.owner === declaration.symbol)
  );
}
