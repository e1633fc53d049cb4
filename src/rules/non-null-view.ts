import type * as K from '../kotlin/ast.js';
import { name, notNull, property, string } from '../kotlin/build.js';
import type { KotlinSymbol } from '../kotlin/symbols.js';
import { cloneTree, isExpr } from '../kotlin/walk.js';
import { jvmGetterName } from './declarations/accessor-names.js';
import {
  annotationsExcept,
  functionsNamed,
  has,
  holderOf,
  isAnnotated,
  jvmAnnotation,
  renamedSymbol,
  subclassesOf,
  superclassesOf,
  unseenUses,
  type Field,
  type Holder,
} from './declarations/members.js';
import { redirectField } from './declarations/renaming.js';
import { isPropertyNameTaken } from './declarations/scopes.js';
import {
  insertAfter,
  insertBefore,
  isTypeParameter,
  remove,
  replace,
  update,
  withNullability,
  type Edit,
  type Facts,
  type Rule,
  type RuleContext,
  type Use,
} from './engine/index.js';
import { assertingCopies, reliesOnNonNull } from './support/reliance.js';

const MIN_ASSERTIONS = 3;
/** A `val` is smart cast after each `!!`, so it has less to gain. */
const MIN_ASSERTIONS_OF_VAL = 5;

export const nonNullView: Rule = {
  id: 'non-null-view',
  summary:
    'In `convert`, reads a nullable property that is asserted all over through one non-null getter.',
  phase: 'cleanup',
  examples: [
    {
      before: `class Journal {
    private var lines: MutableList<String>? = null

    fun open() {
        lines = mutableListOf()
    }

    fun close() {
        lines = null
    }

    fun write(line: String) = lines!!.add(line)

    fun size() = lines!!.size

    fun last() = lines!!.last()
}`,
      after: `class Journal {
    private var _lines: MutableList<String>? = null
    private val lines: MutableList<String> get() = _lines!!

    fun open() {
        _lines = mutableListOf()
    }

    fun close() {
        _lines = null
    }

    fun write(line: String) = lines.add(line)

    fun size() = lines.size

    fun last() = lines.last()
}`,
    },
  ],
  visitors: { Property: inspect, Parameter: inspect },
};

function inspect(node: Field, { facts, mode, report }: RuleContext): void {
  const { symbol, typeRef } = node;
  if (mode !== 'convert' || symbol?.kind !== 'property' || !typeRef?.nullable) return;
  const holder = holderOf(node, facts);
  if (holder?.kind !== 'Class' || has(holder, 'data') || isTypeParameter(typeRef)) return;
  if (!isPlainAndHidden(node, symbol, facts)) return;

  const uses = facts.usesOf(symbol);
  const assertions = uses
    .map((use) => facts.parent(use))
    .filter((each) => each?.kind === 'NotNull');
  const unasserted = uses.filter((use) => facts.parent(use)?.kind !== 'NotNull');
  const others = unasserted.filter((use) => !reliesOnNonNull.has(use));
  const nullableReads = others.filter((use) => facts.accessOf(use) !== 'write');
  const minimum = node.binding === 'var' ? MIN_ASSERTIONS : MIN_ASSERTIONS_OF_VAL;
  if (assertions.length < Math.max(minimum, nullableReads.length / 2)) return;
  // While the object is built, the name still means the parameter.
  if (
    node.kind === 'Parameter' &&
    uses.some((use) => !facts.enclosing(use, 'Function', 'Accessor'))
  )
    return;

  const backing = renamedSymbol(symbol, `_${node.name}`);
  const isPrivate = others.every((use) => facts.contains(holder, use));
  if (isPropertyNameTaken(holder, { name: backing.name, isPrivate, replaced: new Set() }, facts))
    return;
  const redirects = redirectField(
    node,
    others,
    { name: backing.name, symbol: backing, holder },
    facts,
  );
  if (!redirects) return;

  const type = withNullability(typeRef, false);
  const view = viewOf(node, holder, backing, type, facts);
  const annotations = annotationsExcept(node, 'JvmField');
  const hidden = isPrivate
    ? { modifiers: ['private' as const], ...(node.kind === 'Property' && { setter: undefined }) }
    : {};
  const [first] = holder.members;
  const anchor =
    node.kind === 'Property' ? insertAfter(node, view) : first && insertBefore(first, view);
  if (!anchor) return;
  const fix = [
    ...redirects,
    ...assertions.flatMap((each) => readThroughView(each, type, facts)),
    ...unasserted.flatMap((use) =>
      isExpr(use) && reliesOnNonNull.has(use) ? [replace(use, { ...cloneTree(use), type })] : [],
    ),
    update(node, { name: backing.name, symbol: backing, annotations, ...hidden }),
    anchor,
  ];
  report({ node, message: `Assert \`${node.name}\` in one place.`, fix });
}

function viewOf(
  node: Field,
  holder: Holder,
  backing: KotlinSymbol,
  type: K.Type,
  facts: Facts,
): K.Property {
  const body = notNull(name(backing.name, backing, node.typeRef));
  const hadGetter = !has(node, 'private') && !isAnnotated(node, 'JvmField');
  const jvmName = string(jvmGetterName(node.name).replace(/^get/, 'require'));
  return property('val', node.name, {
    symbol: node.symbol,
    modifiers: [...node.modifiers],
    annotations:
      !hadGetter && hasGetterNamesake(node, holder, facts)
        ? [jvmAnnotation('JvmName', [jvmName], 'get')]
        : [],
    typeRef: cloneTree(type),
    getter: { kind: 'Accessor', keyword: 'get', modifiers: [], annotations: [], body },
  });
}

/** A public property that turned from null to a throw would surprise the callers to come. */
function isPlainAndHidden(node: Field, symbol: KotlinSymbol, facts: Facts): boolean {
  if (node.kind === 'Property' && (node.getter ?? node.delegate ?? node.setter?.body)) return false;
  if (/^(_|is[^a-z])/.test(node.name) || has(node, 'open', 'override', 'abstract')) return false;
  if (annotationsExcept(node, 'Volatile', 'Transient', 'JvmField').length > 0) return false;
  if (Object.values(symbol.outside ?? {}).some(Boolean) || unseenUses([symbol], facts))
    return false;
  const classes = [...facts.ancestors(node)].filter((each) => each.kind === 'Class');
  return [node, ...classes].some((each) => has(each, 'private', 'internal', 'protected'));
}

/** A private property or a `@JvmField` has had no getter on the JVM. */
function hasGetterNamesake(node: Field, holder: Holder, facts: Facts): boolean {
  const getter = jvmGetterName(node.name);
  const relatives = [holder, ...superclassesOf(holder, facts), ...subclassesOf(holder, facts)];
  return (
    holder.symbol?.hasUnknownSupers === true ||
    (holder.symbol?.supers ?? []).some((each) => each.declaresMethod?.(getter)) ||
    relatives.some((each) =>
      functionsNamed(each, getter).some(({ parameters }) => parameters.length === 0),
    )
  );
}

/** A local that was made only to share one `!!` has no purpose left. */
function readThroughView(assertion: K.NotNull, type: K.Type, facts: Facts): Edit[] {
  const read = (): K.Expr => ({ ...cloneTree(assertion.operand), type });
  const local = facts.parent(assertion);
  const isOwnName =
    assertion.operand.kind === 'Name' &&
    local?.kind === 'Property' &&
    local.name === assertion.operand.name;
  if (!isOwnName || !local.symbol || !assertingCopies.has(local.symbol))
    return [replace(assertion, read())];
  const uses: readonly Use[] = facts.usesOf(local.symbol);
  if (uses.some((use) => facts.enclosing(use, 'Lambda') !== facts.enclosing(local, 'Lambda')))
    return [replace(assertion, read())];
  return [remove(local), ...uses.map((use) => replace(use, read()))];
}
