import type * as K from '../../../kotlin/ast.js';
import { argument, call, member, name, parameter, thisExpr } from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { cloneTree, containsNode, walk } from '../../../kotlin/walk.js';
import {
  type Edit,
  type Facts,
  remove,
  replace,
  type Rule,
  type RuleContext,
  update,
} from '../../engine/index.js';
import { has, without } from '../../classes/members.js';
import { isNullLiteral } from '../../code/type-families.js';
import { type Chain, usesOfBuilder } from './chains.js';
import { checkCopy } from './copy.js';
import { type Builder, readBuilder, type Target } from './shape.js';

/** The parameter for each field, and the edits that give the constructor those. */
interface Signature {
  readonly parameters: ReadonlyMap<K.Property, K.Parameter>;
  readonly edits: readonly Edit[];
}

function defaultOf(field: K.Property, chains: readonly Chain[]): K.Expr | undefined {
  const isOmitted = chains.some(({ values }) => !values.has(field));
  return isOmitted && field.initializer ? cloneTree(field.initializer) : undefined;
}

/** The constructor takes the fields already. */
function withDefaults(
  { target }: Builder,
  passed: readonly K.Property[],
  chains: readonly Chain[],
): Signature | undefined {
  const parameters = new Map(
    passed.map((field, index) => [field, target.parameters[index] as K.Parameter]),
  );
  const edits: Edit[] = [];
  for (const [field, own] of parameters) {
    const defaultValue = defaultOf(field, chains);
    if (own.defaultValue || (isNullLiteral(defaultValue) && !own.typeRef?.nullable))
      return undefined;
    if (defaultValue) edits.push(update(own, { defaultValue }));
  }
  return { parameters, edits };
}

/** The code that sees the parameters. */
function scopeOf(target: Target, facts: Facts): K.Node[] {
  const product = facts.parent(target);
  if (target.kind === 'Constructor' || product?.kind !== 'Class') return [target];
  const initializers = product.members.flatMap((each): K.Node | [] =>
    each.kind === 'Property'
      ? (each.initializer ?? each.delegate ?? [])
      : each.kind === 'Init'
        ? each
        : [],
  );
  return [...product.supertypes, ...initializers];
}

/** The constructor takes the builder, and only reads its fields. */
function unpacked(
  { target, fields }: Builder,
  chains: readonly Chain[],
  facts: Facts,
): Signature | undefined {
  if (facts.usesOf(target.symbol).length > 1 || target.symbol?.outside) return undefined;
  const parameters = new Map(
    fields.map((field) => {
      const symbol: KotlinSymbol = { kind: 'parameter', name: field.name, origin: 'project' };
      return [
        field,
        { ...parameter(field.name, field.typeRef, symbol), defaultValue: defaultOf(field, chains) },
      ];
    }),
  );
  if (target.parameters.some(({ binding }) => binding)) return undefined;
  const edits = [update(target, { parameters: [...parameters.values()] })];
  for (const use of facts.usesOf(target.parameters[0]?.symbol)) {
    const access = facts.parent(use);
    const field =
      access?.kind === 'MemberAccess' && fields.find(({ symbol }) => symbol === access.symbol);
    if (!field || facts.accessOf(access) !== 'read') return undefined;
    edits.push(replace(access, name(field.name, parameters.get(field)?.symbol)));
  }
  const names = new Set(fields.map((field) => field.name));
  const hidden: K.Name[] = [];
  for (const code of scopeOf(target, facts))
    walk(code, (node) => void (node.kind === 'Name' && names.has(node.name) && hidden.push(node)));
  const isOwnField = (node: K.Name): boolean =>
    node.symbol?.kind === 'property' &&
    !node.symbol.isStatic &&
    facts.enclosing(node, 'Class') === facts.parent(target) &&
    node.symbol.owner === target.symbol?.owner;
  if (!hidden.every(isOwnField)) return undefined;
  edits.push(
    ...hidden.map((node) =>
      replace(node, member(thisExpr(undefined, node.symbol?.owner), node.name, node.symbol)),
    ),
  );
  return { parameters, edits };
}

function construction(
  chain: Chain,
  builder: Builder,
  { parameters }: Signature,
  facts: Facts,
): K.Expr {
  const product = facts.parent(builder.declaration) as K.Class;
  const { symbol } = builder.target;
  const { qualifier } = chain;
  const isTopLevel = facts.parent(product)?.kind === 'File';
  const callee =
    qualifier?.kind === 'Name' || qualifier?.kind === 'MemberAccess'
      ? { ...qualifier, symbol }
      : {
          ...name(product.name, symbol),
          importPath:
            isTopLevel || !facts.contains(product, chain.end)
              ? product.symbol?.qualifiedName
              : undefined,
        };
  const args = [...chain.values].map(([field, value]) =>
    argument(value, parameters.get(field)?.name),
  );
  return { ...call(callee, args), type: facts.typeOf(chain.end) };
}

function checkBuilder(node: K.Class, { facts, report }: RuleContext): void {
  const builder = readBuilder(node, facts);
  const uses = builder && usesOfBuilder(builder, facts);
  const product = facts.parent(node);
  if (!builder || !uses || product?.kind !== 'Class') return;
  const { target, fields, passed } = builder;
  const { chains, factories } = uses;
  const omitted = fields.filter((field) => chains.some(({ values }) => !values.has(field)));
  // A default is evaluated after the arguments, in the scope of the constructor, and only if it is needed.
  const isMovable = ({ initializer, symbol }: K.Property): boolean =>
    !symbol?.outside &&
    (!initializer ||
      (facts.isPure(initializer) &&
        !containsNode(
          initializer,
          (each) => each.kind === 'Name' && fields.some((field) => field.name === each.name),
        )));
  if (!fields.every(isMovable) || omitted.some(({ initializer }) => !initializer)) return;
  // With a default for every parameter, Kotlin adds a constructor that a framework would prefer.
  if (omitted.length === fields.length && product.symbol?.outside) return;
  const rivals = product.members.filter(
    (each) => each.kind === 'Constructor' && each !== target,
  ) as K.Constructor[];
  const isTaken = ({ values }: Chain): boolean =>
    rivals.some(
      ({ parameters }) =>
        parameters.length === values.size &&
        parameters.every((each) => [...values.keys()].some((field) => field.name === each.name)),
    );
  if (chains.some(isTaken) || (has(target, 'private', 'protected') && target.symbol?.outside))
    return;

  const signature = passed
    ? withDefaults(builder, passed, chains)
    : unpacked(builder, chains, facts);
  if (!signature) return;
  const fits = ({ values }: Chain): boolean =>
    [...values].every(
      ([field, value]) =>
        signature.parameters.get(field)?.typeRef?.nullable ||
        facts.nullability(value) !== 'nullable',
    );
  if (!chains.every(fits)) return;
  const companion = product.members.find(
    (each) =>
      each.kind === 'Class' &&
      has(each, 'companion') &&
      each.members.length > 0 &&
      each.members.every((own) => factories.includes(own as K.Function)),
  );
  const dropped = factories.filter((each) => facts.parent(each) !== companion);
  report({
    node,
    message: `\`${node.name}\` only collects values: name the arguments of the constructor.`,
    fix: [
      ...signature.edits,
      update(target, { modifiers: without(target, 'private', 'protected', 'internal') }),
      ...chains.map((chain) => replace(chain.end, construction(chain, builder, signature, facts))),
      ...[node, ...dropped, ...(companion ? [companion] : [])].map(remove),
    ],
  });
}

export const builder: Rule = {
  id: 'builder',
  summary: 'Replaces a builder that only collects fields with named and default arguments.',
  phase: 'classes',
  examples: [
    {
      before: `private class Server(val host: String, val port: Int) {
    class Builder {
        private var host: String = "localhost"
        private var port: Int = 80

        fun host(host: String): Builder = apply { this.host = host }

        fun port(port: Int): Builder = apply { this.port = port }

        fun build(): Server = Server(host, port)
    }
}

private val secure = Server.Builder().port(443).build()
`,
      after: `private class Server(val host: String = "localhost", val port: Int)

private val secure = Server(port = 443)
`,
    },
  ],
  visitors: {
    // From the product, so as to come before the rules that reshape its constructor.
    Class(node, context) {
      for (const each of node.members) if (each.kind === 'Class') checkBuilder(each, context);
    },
    Call: checkCopy,
  },
};
