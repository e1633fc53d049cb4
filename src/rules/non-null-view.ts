import type * as K from '../kotlin/ast.js';
import { name, notNull, property } from '../kotlin/build.js';
import type { KotlinSymbol } from '../kotlin/symbols.js';
import { cloneTree } from '../kotlin/walk.js';
import { jvmGetterName } from './declarations/accessor-names.js';
import {
  annotationsExcept,
  functionsNamed,
  has,
  holderOf,
  renamedSymbol,
  subclassesOf,
  superclassesOf,
  unseenUses,
  type Holder,
} from './declarations/members.js';
import { redirectField } from './declarations/renaming.js';
import { isPropertyNameTaken } from './declarations/scopes.js';
import {
  insertAfter,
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
import { assertingCopies } from './support/reliance.js';

const MIN_ASSERTIONS = 3;

export const nonNullView: Rule = {
  id: 'non-null-view',
  summary:
    'In `convert`, a property that is null at times, and asserted in many places, is read through one non-null getter.',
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
  visitors: { Property: inspect },
};

function inspect(node: K.Property, { facts, mode, report }: RuleContext): void {
  const { symbol, typeRef } = node;
  if (mode !== 'convert' || node.binding !== 'var' || !symbol || !typeRef?.nullable) return;
  const holder = holderOf(node, facts);
  if (!holder || isTypeParameter(typeRef) || !isPlainAndHidden(node, symbol, facts)) return;

  const uses = facts.usesOf(symbol);
  const assertions = uses
    .map((use) => facts.parent(use))
    .filter((each) => each?.kind === 'NotNull');
  const others = uses.filter((use) => facts.parent(use)?.kind !== 'NotNull');
  const nullableReads = others.filter((use) => facts.accessOf(use) !== 'write');
  if (assertions.length < Math.max(MIN_ASSERTIONS, nullableReads.length / 2)) return;

  const backing = renamedSymbol(symbol, `_${node.name}`);
  const isPrivate = others.every((use) => facts.contains(holder, use));
  if (isPropertyNameTaken(holder, { name: backing.name, isPrivate, replaced: new Set() }, facts))
    return;
  if (has(node, 'private') && hasGetterNamesake(node, holder, facts)) return;
  const redirects = redirectField(
    node,
    others,
    { name: backing.name, symbol: backing, holder },
    facts,
  );
  if (!redirects) return;

  const type = withNullability(typeRef, false);
  const body = notNull(name(backing.name, backing, typeRef));
  const view = property('val', node.name, {
    symbol,
    modifiers: [...node.modifiers],
    typeRef: cloneTree(type),
    getter: { kind: 'Accessor', keyword: 'get', modifiers: [], annotations: [], body },
  });
  const hidden = isPrivate ? { modifiers: ['private' as const], setter: undefined } : {};
  report({
    node,
    message: `Assert \`${node.name}\` in one place.`,
    fix: [
      ...redirects,
      ...assertions.flatMap((each) => readThroughView(each, type, facts)),
      update(node, { name: backing.name, symbol: backing, ...hidden }),
      insertAfter(node, view),
    ],
  });
}

/** A public property that turned from null to a throw would surprise the callers to come. */
function isPlainAndHidden(node: K.Property, symbol: KotlinSymbol, facts: Facts): boolean {
  if (node.getter ?? node.delegate ?? node.setter?.body) return false;
  if (node.name.startsWith('_') || has(node, 'open', 'override', 'abstract')) return false;
  if (annotationsExcept(node, 'Volatile', 'Transient').length > 0) return false;
  if (Object.values(symbol.outside ?? {}).some(Boolean) || unseenUses([symbol], facts))
    return false;
  return [node, ...facts.ancestors(node)].some(
    (each) => 'modifiers' in each && has(each, 'private', 'internal', 'protected'),
  );
}

/** A private property has no getter on the JVM until it is given one. */
function hasGetterNamesake(node: K.Property, holder: Holder, facts: Facts): boolean {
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
