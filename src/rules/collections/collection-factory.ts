import type * as K from '../../kotlin/ast.js';
import { argument, infix, libraryType } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import {
  assuming,
  className,
  type Facts,
  remove,
  replace,
  type Rule,
  type RuleContext,
  update,
} from '../engine/index.js';
import { asLocal, leavesEarly, mentions, refersTo } from '../code/bodies.js';
import { asMethodCall, constructedClass, isLibraryNameHidden, libraryCall } from '../code/calls.js';
import { isOnlyRead } from '../code/collection-uses.js';
import { expectedType } from '../engine/typing/index.js';

/** For `HashMap` and `HashSet`, the factories iterate in another order. */
const FACTORY_KINDS: Readonly<Record<string, string>> = {
  ArrayList: 'List',
  HashSet: 'Set',
  HashMap: 'Map',
  LinkedHashSet: 'Set',
  LinkedHashMap: 'Map',
};

function factory(name: string, kind: string, original: K.Call, facts: Facts): K.Call {
  const made =
    (original.typeArgs.length === 0 && expectedType(original, facts)) || facts.typeOf(original);
  const type = libraryType(
    `kotlin.collections.${kind}`,
    made?.kind === 'NamedType' ? made.args : [],
  );
  const call = libraryCall(`kotlin.collections.${name}`, { args: original.args, type });
  return { ...call, typeArgs: original.typeArgs };
}

function checkConstructor(node: K.Call, { facts, mode, report }: RuleContext): void {
  if (node.args.length > 0 || mode === 'lint') return;
  const simpleName = /^(?:java\.util|kotlin\.collections)\.(\w+)$/.exec(
    constructedClass(node, facts) ?? '',
  )?.[1];
  const kind = FACTORY_KINDS[simpleName ?? ''];
  if (
    !kind ||
    !/^kotlin\.collections\.(Mutable)?(List|Set|Map|Collection|Iterable)$/.test(
      className(expectedType(node, facts)) ?? '',
    )
  )
    return;
  const name = `mutable${kind}Of`;
  if (isLibraryNameHidden(name, node, facts)) return;
  report({
    node,
    message: `Use \`${name}\`.`,
    fix: [replace(node, factory(name, `Mutable${kind}`, node, facts))],
    ...assuming('kotlin-collections', simpleName?.startsWith('Hash') && 'it has another order'),
  });
}

/** The kind of collection that a call of `mutableListOf` or its kin makes. */
function kindMadeBy(expr: K.Expr | undefined, facts: Facts): string | undefined {
  const qualifiedName = expr?.kind === 'Call' ? facts.symbolOf(expr)?.qualifiedName : undefined;
  return /^kotlin\.collections\.mutable(List|Set|Map)Of$/.exec(qualifiedName ?? '')?.[1];
}

/** A variable, or a property of this object. */
function isOwn(expr: K.Expr): boolean {
  return expr.kind === 'Name' || (expr.kind === 'MemberAccess' && expr.receiver.kind === 'This');
}

/** The element that a statement adds to the property, if that is all it does. */
function addedElement(
  statement: K.Statement,
  target: K.Property,
  kind: string,
  facts: Facts,
): K.Expr | undefined {
  const isTarget = (expr: K.Expr): boolean => isOwn(expr) && facts.symbolOf(expr) === target.symbol;
  if (facts.isUsedAsValue(statement)) return undefined;
  if (kind !== 'Map') {
    const add = asMethodCall(statement, 'add');
    return add?.args.length === 1 && isTarget(add.receiver) ? add.args[0] : undefined;
  }
  if (statement.kind !== 'Assignment' || statement.operator !== '=') return undefined;
  const { target: entry, value } = statement;
  const key = entry.kind === 'Index' && isTarget(entry.receiver) ? entry.indices[0] : undefined;
  return key && infix(key, 'to', value);
}

/** It cannot look at the object that is being initialized, so it may be evaluated earlier. */
function isSelfContained(expr: K.Expr, facts: Facts): boolean {
  return !containsNode(expr, (node) => {
    if (node.kind === 'This' || node.kind === 'Lambda' || node.kind === 'ObjectExpression')
      return true;
    if (node.kind !== 'Name') return false;
    const declaration = facts.declarationOf(node.symbol);
    if (declaration?.kind === 'Property') return !declaration.modifiers.includes('const');
    return !/^(class|constructor|enumEntry|parameter)$/.test(node.symbol?.kind ?? '');
  });
}

/** The statements that run right after a member is initialized. */
function statementsAfter(member: K.Property, facts: Facts): readonly K.Statement[] {
  const owner = facts.parent(member);
  if (owner?.kind !== 'Class' || member.getter || member.modifiers.includes('open')) return [];
  const next = owner.members
    .slice(owner.members.indexOf(member) + 1)
    .find(
      (each) =>
        each.kind === 'Init' ||
        (each.kind === 'Property' &&
          (each.delegate || (each.initializer && !facts.isInvariant(each.initializer)))),
    );
  return next?.kind === 'Init' ? next.body.statements : [];
}

/** A new collection, where it is stored, and the statements that run just before and after that. */
interface Creation {
  readonly made: K.Call;
  readonly kind: string;
  readonly target: K.Property;
  readonly before: readonly K.Statement[];
  readonly after: readonly K.Statement[];
}

/** Locals that are declared in a row at the start of `statements`, or at their end. */
function localsAt(edge: 'start' | 'end', statements: readonly K.Statement[]): K.Statement[] {
  const isOther = (each: K.Statement): boolean => !asLocal(each);
  if (edge === 'end') return statements.slice(statements.findLastIndex(isOther) + 1);
  return statements.slice(0, Math.max(statements.findIndex(isOther), 0));
}

function checkAdditions(
  { made, kind, target, before, after }: Creation,
  { facts, report }: RuleContext,
): boolean {
  const declaredAfter = localsAt('start', after);
  const additions: K.Statement[] = [];
  const elements: K.Expr[] = [];
  const isMember = target.symbol?.kind !== 'local';
  for (const statement of after.slice(declaredAfter.length)) {
    const element = addedElement(statement, target, kind, facts);
    if (!element) break;
    additions.push(statement);
    elements.push(element);
  }

  // Locals that exist only to be added, in the order of their declaration, give their values.
  const candidates =
    declaredAfter.length > 0 ? declaredAfter : localsAt('end', before).slice(-elements.length);
  const inlined = candidates.flatMap((each, index) => {
    const local = asLocal(each);
    return local &&
      refersTo(elements[index], local.symbol) &&
      facts.usesOf(local.symbol).length === 1
      ? [local]
      : [];
  });
  const temporaries = inlined.length === candidates.length && made.args.length === 0 ? inlined : [];
  const values = elements.map((element, index) => temporaries[index]?.initializer ?? element);
  const firstUnfit = values.findIndex(
    (value) =>
      mentions(value, target.symbol) ||
      leavesEarly(value, facts) ||
      (isMember && !isSelfContained(value, facts)),
  );
  const count = firstUnfit < 0 ? values.length : firstUnfit;
  if (count === 0 || count < temporaries.length || temporaries.length < declaredAfter.length)
    return false;
  // The elements alone might suggest a narrower type.
  if (made.typeArgs.length === 0 && !expectedType(made, facts)) return false;

  const args = [...made.args, ...values.slice(0, count).map((value) => argument(value))];
  const moved = [...temporaries, ...additions.slice(0, count)];
  const init = isMember && additions[0] ? facts.enclosing(additions[0], 'Init') : undefined;
  const isEmptied = init?.body.statements.every((each) => moved.includes(each));
  const fix = [update(made, { args }), ...(init && isEmptied ? [init] : moved).map(remove)];
  report({ node: made, message: `Pass the elements to \`mutable${kind}Of\`.`, fix });
  return true;
}

function around(statement: K.Node, facts: Facts): Pick<Creation, 'before' | 'after'> | undefined {
  const place = facts.siblings(statement);
  return (
    place && {
      before: place.statements.slice(0, place.index),
      after: place.statements.slice(place.index + 1),
    }
  );
}

function checkAssignment(node: K.Assignment, context: RuleContext): void {
  const { facts } = context;
  const { value: made } = node;
  const kind = kindMadeBy(made, facts);
  if (!kind || made.kind !== 'Call' || node.operator !== '=' || !isOwn(node.target)) return;
  const target = facts.declarationOf(facts.symbolOf(node.target));
  const neighbours = around(node, facts);
  if (target?.kind !== 'Property' || !neighbours || target.getter || target.setter?.body) return;
  if (target.delegate || target.modifiers.includes('open') || facts.enclosing(node, 'Try')) return;
  checkAdditions({ made, kind, target, ...neighbours }, context);
}

function checkProperty(node: K.Property, context: RuleContext): void {
  const { facts, mode, report } = context;
  const { initializer, symbol } = node;
  const kind = kindMadeBy(initializer, facts);
  if (!kind || initializer?.kind !== 'Call' || !symbol) return;
  const neighbours = (symbol.kind === 'local' && around(node, facts)) || {
    before: [],
    after: statementsAfter(node, facts),
  };
  const creation = { made: initializer, kind, target: node, ...neighbours };
  if (checkAdditions(creation, context) || mode === 'lint') return;

  const isHidden =
    symbol.kind === 'local' || (node.modifiers.includes('private') && !symbol.outside);
  if (!isHidden || initializer.args.length === 0 || facts.hasUnresolvedUses(symbol)) return;
  if (!facts.usesOf(symbol).every((use) => isOnlyRead(use, facts))) return;
  const readOnly = factory(`${kind.toLowerCase()}Of`, kind, initializer, facts);
  const declared = node.typeRef?.kind === 'NamedType' ? node.typeRef : undefined;
  const typeRef = declared && libraryType(`kotlin.collections.${kind}`, declared.args);
  report({
    node,
    message: 'The collection never changes.',
    fix: [update(node, { initializer: readOnly, typeRef })],
  });
}

export const collectionFactory: Rule = {
  id: 'collection-factory',
  summary:
    'Creates a collection with its elements, through `listOf`, `mutableListOf` and their kin.',
  unsafeWhen: 'the order of a `HashMap` or a `HashSet` may matter',
  phase: 'expressions',
  examples: [
    {
      before: `fun sizes(): List<Int> {
    val sizes = mutableListOf<Int>()
    sizes.add(8)
    sizes.add(16)
    return sizes
}
`,
      after: `fun sizes(): List<Int> {
    val sizes = mutableListOf<Int>(8, 16)
    return sizes
}
`,
    },
  ],
  visitors: { Call: checkConstructor, Property: checkProperty, Assignment: checkAssignment },
};
