import type * as K from '../../kotlin/ast.js';
import { accessor, name as nameExpr, notNull, property, string } from '../../kotlin/build.js';
import { isPlainName } from '../../kotlin/printer/names.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { cloneTree } from '../../kotlin/walk.js';
import { jvmGetterName } from '../classes/accessor-names.js';
import {
  annotationsExcept,
  functionsNamed,
  has,
  holderOf,
  jvmAnnotation,
  renamedSymbol,
  subclassesOf,
  superclassesOf,
  unseenUses,
  type Field,
  type Holder,
} from '../classes/members.js';
import { redirectField, referenceTo, type Target } from '../classes/renaming.js';
import { isPropertyNameTaken } from '../classes/scopes.js';
import type { Risk } from '../engine/assumptions.js';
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
} from '../engine/index.js';
import { assertingCopies, reliesOnNonNull } from '../code/smart-cast-reliance.js';
import { isAnnotated } from '../../kotlin/annotations.js';
import { guessUses, isIndifferent, GUESSED_USES, isWorthSearching } from './guesses.js';
import { lateinitFinding } from './lateinit.js';

const MIN_ASSERTIONS = 3;
/** A `val` is smart cast after each `!!`, so it has less to gain. */
const MIN_ASSERTIONS_OF_VAL = 5;

export const nonNullView: Rule = {
  id: 'non-null-view',
  summary: 'Reads a nullable property that is asserted all over through one non-null getter.',
  phase: 'cleanup',
  // Before local copies, which in the linter nothing takes away again.
  lintPhase: 'declarations',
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

function inspect(node: Field, context: RuleContext): void {
  const { facts, mode, report } = context;
  const { symbol, typeRef } = node;
  if (symbol?.kind !== 'property' || !typeRef?.nullable) return;
  const holder = holderOf(node, facts);
  if (holder?.kind !== 'Class' || isTypeParameter(typeRef) || !isPlain(node, mode, facts)) return;

  if (!isWorthSearching(node, context)) return;
  const { likely, doubtful } =
    mode === 'lint' ? guessUses(node, facts) : { likely: [], doubtful: [] };
  if (!doubtful.every((use) => isIndifferent(use, facts))) return;
  const uses = [...facts.usesOf(symbol), ...likely].filter((use) => !isViewOf(use, facts));
  const isAsserted = (use: Use): boolean => facts.parent(use)?.kind === 'NotNull';
  const sure = uses.filter((use) => isAsserted(use) || reliesOnNonNull.has(use));
  const others = uses.filter((use) => !isAsserted(use) && !reliesOnNonNull.has(use));
  const nullableReads = others.filter((use) => facts.accessOf(use) !== 'write');
  const assertions = uses.filter(isAsserted).length;
  const minimum = node.binding === 'var' ? MIN_ASSERTIONS : MIN_ASSERTIONS_OF_VAL;
  if (assertions < Math.max(minimum, nullableReads.length / 2)) return;
  if (mode === 'lint' && !suitsAuthor(node, uses, assertions, nullableReads.length, context))
    return;
  // While the object is built, the name still means the parameter.
  if (
    node.kind === 'Parameter' &&
    uses.some((use) => !facts.enclosing(use, 'Function', 'Accessor'))
  )
    return;

  const split = node.name.startsWith('_')
    ? nameView(node, symbol, holder, facts)
    : renameStorage(node, symbol, others, holder, context);
  if (!split) return;
  const type = withNullability(typeRef, false);
  const view = viewOf(node, split, holder, type, facts);
  const [first] = holder.members;
  const anchor =
    node.kind === 'Property' ? insertAfter(node, view) : first && insertBefore(first, view);
  const target = {
    name: split.view.name,
    symbol: split.view,
    holder,
    isNewName: split.view !== symbol,
  };
  const reads = sure.map((use) => readThroughView(use, target, type, facts));
  if (!anchor || reads.includes(undefined)) return;
  const fix = [...split.edits, ...reads.flatMap((each) => each ?? []), anchor];
  const risk = mode === 'lint' ? riskOf(node, split, others, facts) : {};
  report({ node, message: `Assert \`${node.name}\` in one place.`, fix, ...risk });
}

/** Android's own pattern for a binding. Any other property must have much to gain. */
function suitsAuthor(
  node: Field,
  uses: readonly Use[],
  assertions: number,
  nullableReads: number,
  context: RuleContext,
): boolean {
  if (node.kind !== 'Property' || node.binding !== 'var' || lateinitFinding(node, context))
    return false;

  if (uses.some((use) => use.kind === 'CallableReference')) return false;
  return (
    /binding$/i.test(node.name) || assertions >= Math.max(MIN_ASSERTIONS_OF_VAL, nullableReads)
  );
}

function riskOf(node: Field, { storage }: Split, renamed: readonly Use[], facts: Facts): Risk {
  if (node.symbol && facts.hasUnresolvedUses(node.symbol)) return { unsafe: GUESSED_USES };
  const isRenamed = storage !== node.symbol && renamed.length > 0;
  return isRenamed && !has(node, 'private')
    ? { unsafe: `other code may use \`${node.name}\`` }
    : {};
}

interface Split {
  readonly storage: KotlinSymbol;
  readonly view: KotlinSymbol;
  readonly edits: readonly Edit[];
}

function isPlain(node: Field, mode: RuleContext['mode'], facts: Facts): boolean {
  if (node.kind === 'Property' && (node.getter ?? node.delegate ?? node.setter?.body)) return false;
  if (/^_?is[^a-z]/.test(node.name) || has(node, 'open', 'override', 'abstract')) return false;
  if (mode === 'lint') return has(node, 'private') || node.symbol?.isUnpublished === true;
  // A public getter that throws would surprise the callers to come, and a serializer.
  const classes = [...facts.ancestors(node)].filter((each) => each.kind === 'Class');
  return [node, ...classes].some((each) => has(each, 'private', 'internal', 'protected'));
}

function isViewOf(use: Use, facts: Facts): boolean {
  const assertion = facts.parent(use);
  return assertion?.kind === 'NotNull' && facts.parent(assertion)?.kind === 'Accessor';
}

/** `_x` is named as storage already, so it stays as it is and the view is `x`. */
function nameView(
  node: Field,
  symbol: KotlinSymbol,
  holder: K.Class,
  facts: Facts,
): Split | undefined {
  const name = node.name.slice(1);
  const isPrivate = has(node, 'private');
  if (!/^[a-z]/.test(name) || !isPlainName(name) || name === 'field' || symbol.outside?.reflective)
    return undefined;
  if (isPropertyNameTaken(holder, { name, isPrivate, replaced: new Set() }, facts))
    return undefined;
  return {
    storage: symbol,
    view: { ...renamedSymbol(symbol, name), outside: undefined },
    edits: [],
  };
}

/** The view takes over the name `x`, and the uses that may see null move to `_x`. */
function renameStorage(
  node: Field,
  symbol: KotlinSymbol,
  uses: readonly Use[],
  holder: K.Class,
  { facts, mode }: RuleContext,
): Split | undefined {
  if (
    has(holder, 'data') ||
    annotationsExcept(node, 'Volatile', 'Transient', 'JvmField').length > 0
  )
    return undefined;
  const isUsedUnseen =
    Object.values(symbol.outside ?? {}).some(Boolean) || unseenUses([symbol], facts);
  if (mode === 'lint' ? symbol.outside?.reflective : isUsedUnseen) return undefined;
  if (facts.usesOf(symbol).some((use) => isViewOf(use, facts))) return undefined;
  const storage = renamedSymbol(symbol, `_${node.name}`);
  const { name } = storage;
  const isPrivate = uses.every((use) => facts.contains(holder, use));
  if (isPropertyNameTaken(holder, { name, isPrivate, replaced: new Set() }, facts))
    return undefined;
  const redirects = redirectField(node, uses, { name, symbol: storage, holder }, facts);
  const annotations = annotationsExcept(node, 'JvmField');
  const hidden = isPrivate
    ? { modifiers: ['private' as const], ...(node.kind === 'Property' && { setter: undefined }) }
    : {};
  const renamed = update(node, { name, symbol: storage, annotations, ...hidden });
  return redirects && { storage, view: symbol, edits: [...redirects, renamed] };
}

function viewOf(
  node: Field,
  { storage, view }: Split,
  holder: Holder,
  type: K.Type,
  facts: Facts,
): K.Property {
  const body = notNull(nameExpr(storage.name, storage, node.typeRef));
  const hadGetter = view === node.symbol && !has(node, 'private') && !isAnnotated(node, 'JvmField');
  const getter = jvmGetterName(view.name);
  const jvmName = jvmAnnotation('JvmName', [string(getter.replace(/^get/, 'require'))], 'get');
  return property('val', view.name, {
    symbol: view,
    modifiers: [...node.modifiers],
    annotations: !hadGetter && hasFunction(holder, getter, facts) ? [jvmName] : [],
    typeRef: cloneTree(type),
    getter: accessor('get', { body }),
  });
}

function hasFunction(holder: Holder, getter: string, facts: Facts): boolean {
  const relatives = [holder, ...superclassesOf(holder, facts), ...subclassesOf(holder, facts)];
  return (
    // No base class has a getter for the binding of its subclass's layout.
    (holder.symbol?.hasUnknownSupers === true && !getter.endsWith('Binding')) ||
    (holder.symbol?.supers ?? []).some((each) => each.declaresMethod?.(getter)) ||
    relatives.some((each) =>
      functionsNamed(each, getter).some(({ parameters }) => parameters.length === 0),
    )
  );
}

function readThroughView(use: Use, view: Target, type: K.Type, facts: Facts): Edit[] | undefined {
  const reference =
    view.symbol === use.symbol || (!use.symbol && 'name' in use && use.name === view.name)
      ? use
      : referenceTo(view, use, facts);
  if (reference?.kind !== 'Name' && reference?.kind !== 'MemberAccess') return undefined;
  const assertion = facts.parent(use);
  if (assertion?.kind !== 'NotNull') return [replace(use, { ...reference, type })];

  // A local that was made only to share one `!!` has no purpose left.
  const local = facts.parent(assertion);
  const isCopy =
    local?.kind === 'Property' && local.name === view.name && reference.kind === 'Name';
  if (isCopy && local.symbol && assertingCopies.has(local.symbol)) {
    const uses = facts.usesOf(local.symbol);
    const lambda = facts.enclosing(local, 'Lambda');
    if (uses.every((each) => facts.enclosing(each, 'Lambda') === lambda))
      return [
        remove(local),
        ...uses.map((each) => replace(each, nameExpr(view.name, view.symbol, type))),
      ];
  }
  return [replace(assertion, { ...reference, type })];
}
