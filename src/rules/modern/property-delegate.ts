import type * as K from '../../kotlin/ast.js';
import { call, lambda, librarySymbol, member, name, parameter } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import {
  assuming,
  type Facts,
  isPrimitiveType,
  replace,
  type Rule,
  type RuleContext,
  soleStatement,
  statementsOf,
  update,
  withNullability,
} from '../engine/index.js';
import { has, holderOf, inherits } from '../classes/members.js';
import { asLocal, mentions, refersTo } from '../code/bodies.js';
import { isNullLiteral } from '../code/type-families.js';

const DELEGATES = 'kotlin.properties.Delegates';

function delegate(kind: string, args: readonly K.Expr[], action?: K.Lambda): K.Call {
  const owner = { ...name('Delegates', librarySymbol('class', DELEGATES)), importPath: DELEGATES };
  return call(member(owner, kind, librarySymbol('function', `${DELEGATES}.${kind}`)), args, action);
}

const isField = (node: K.Node): boolean => node.kind === 'Name' && node.name === 'field';

/** Nothing finds its field, which a delegate replaces. */
function mayDelegate(node: K.Property, facts: Facts): boolean {
  const holder = holderOf(node, facts);
  if (node.binding !== 'var' || node.symbol?.kind !== 'property' || !node.initializer) return false;
  if (node.getter || node.annotations.length > 0 || has(node, 'open', 'override')) return false;
  const { reflective, java } = node.symbol.outside ?? {};
  return (
    !reflective &&
    !java &&
    !(
      holder &&
      (holder.symbol?.outside?.reflective || inherits(holder, /\.(Serializable|Cloneable)$/))
    )
  );
}

function checkSetter(node: K.Property, { report }: RuleContext): void {
  const { setter, initializer } = node;
  const value = setter?.parameter;
  if (
    !setter ||
    !value ||
    !initializer ||
    !node.typeRef ||
    setter.modifiers.length + setter.annotations.length > 0
  )
    return;
  const isStore = (each: K.Statement | undefined): boolean =>
    each?.kind === 'Assignment' &&
    each.operator === '=' &&
    isField(each.target) &&
    refersTo(each.value, value.symbol);
  const isMovable = (code: readonly K.Node[]): boolean =>
    !code.some((each) =>
      containsNode(
        each,
        (part) =>
          isField(part) ||
          part.kind === 'Return' ||
          ('symbol' in part && part.symbol === node.symbol),
      ),
    );
  const offer = (kind: string, old: K.Parameter, code: K.Statement[]): void => {
    const isUsed = code.some((each) => mentions(each, value.symbol));
    const action = lambda(
      [
        parameter('_'),
        old,
        isUsed ? parameter(value.name, undefined, value.symbol) : parameter('_'),
      ],
      code,
    );
    const fix = [
      update(node, {
        initializer: undefined,
        setter: undefined,
        delegate: delegate(kind, [initializer], action),
      }),
    ];
    report({ node, message: `Use \`Delegates.${kind}\`.`, fix });
  };
  const [first, second, ...rest] = statementsOf(setter.body);
  const old = asLocal(first);
  if (
    old?.binding === 'val' &&
    isField(old.initializer) &&
    isStore(second) &&
    rest.length > 0 &&
    isMovable(rest)
  )
    return offer('observable', parameter(old.name, undefined, old.symbol), rest);
  if (
    first?.kind === 'If' &&
    !second &&
    !first.otherwise &&
    isStore(soleStatement(first.then)) &&
    isMovable([first.condition])
  )
    offer('vetoable', parameter('_'), [first.condition]);
}

/** `lateinit` takes no primitive. */
function checkLatePrimitive(node: K.Property, { facts, report }: RuleContext): void {
  const { typeRef, symbol } = node;
  if (
    !typeRef ||
    !symbol ||
    !isPrimitiveType(typeRef) ||
    !isNullLiteral(node.initializer) ||
    node.setter
  )
    return;
  if (symbol.outside || facts.hasUnresolvedUses(symbol)) return;
  const assertions = facts.readsOf(symbol).map((read) => facts.parent(read));
  const givesValue = (write: K.Node): boolean => {
    const store = facts.parent(write);
    return store?.kind === 'Assignment' && store.operator === '=' && facts.isNonNull(store.value);
  };
  if (
    assertions.length < 2 ||
    !assertions.every((each) => each?.kind === 'NotNull') ||
    !facts.writesOf(symbol).every(givesValue)
  )
    return;
  report({
    node,
    message: `\`${node.name}\` is never used while null: use \`Delegates.notNull\`.`,
    fix: [
      update(node, {
        initializer: undefined,
        typeRef: withNullability(typeRef, false),
        delegate: delegate('notNull', []),
      }),
      ...assertions.map((each) => replace(each, each.operand)),
    ],
    ...assuming('fail-fast', 'reading it too early throws another exception'),
  });
}

export const propertyDelegate: Rule = {
  id: 'property-delegate',
  summary:
    'Uses `Delegates` for a setter that notifies or vetoes, and for a number that is set late.',
  unsafeWhen: 'a read before the first write would throw another exception',
  phase: 'cleanup',
  examples: [
    {
      before: `import kotlin.properties.Delegates

private class Gauge {
    var level: Int = 0
        set(value) {
            val old = field
            field = value
            println(value - old)
        }
}
`,
      after: `import kotlin.properties.Delegates

private class Gauge {
    var level: Int by Delegates.observable(0) { _, old, value -> println(value - old) }
}
`,
    },
  ],
  visitors: {
    Property(node, context) {
      if (!mayDelegate(node, context.facts)) return;
      checkSetter(node, context);
      checkLatePrimitive(node, context);
    },
  },
};
