import type * as K from '../kotlin/ast.js';
import { argument, infix, libraryType } from '../kotlin/build.js';
import { containsNode } from '../kotlin/walk.js';
import {
  className,
  remove,
  replace,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from './engine/index.js';
import { asLocal, leavesEarly, mentions, refersTo } from './support/bodies.js';
import {
  asMethodCall,
  constructedClass,
  isLibraryNameHidden,
  libraryCall,
} from './support/calls.js';
import { expectedType, isOnlyRead } from './support/inference.js';

/** `HashMap` and `HashSet` are absent: the factories would iterate in another order. */
const FACTORY_KINDS: Readonly<Record<string, string>> = {
  ArrayList: 'List',
  LinkedHashSet: 'Set',
  LinkedHashMap: 'Map',
};

function factory(name: string, kind: string, original: K.Call, facts: Facts): K.Call {
  const made = facts.typeOf(original);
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
  });
}

/** The kind of collection that a call of `mutableListOf` or its kin makes. */
function kindMadeBy(expr: K.Expr | undefined, facts: Facts): string | undefined {
  const qualifiedName = expr?.kind === 'Call' ? facts.symbolOf(expr)?.qualifiedName : undefined;
  return /^kotlin\.collections\.mutable(List|Set|Map)Of$/.exec(qualifiedName ?? '')?.[1];
}

/** The element that a statement adds to the property, if that is all it does. */
function addedElement(
  statement: K.Statement,
  target: K.Property,
  kind: string,
  facts: Facts,
): K.Expr | undefined {
  const isTarget = (expr: K.Expr): boolean =>
    refersTo(expr, target.symbol) ||
    (expr.kind === 'MemberAccess' &&
      expr.receiver.kind === 'This' &&
      expr.symbol === target.symbol);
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

/** Locals that are declared in a row, only to be added in the same order. */
function leadingTemporaries(
  statements: readonly K.Statement[],
  elementOf: (each: K.Statement) => K.Expr | undefined,
  facts: Facts,
): K.Property[] {
  const count = statements.findIndex((each) => !asLocal(each));
  const locals = statements.slice(0, Math.max(count, 0)).flatMap((each) => asLocal(each) ?? []);
  const isAddedInTurn = locals.every((local, index) => {
    const add = statements[count + index];
    return add && refersTo(elementOf(add), local.symbol) && facts.usesOf(local.symbol).length === 1;
  });
  return isAddedInTurn ? locals : [];
}

function checkAdditions(
  node: K.Property,
  kind: string,
  made: K.Call,
  { facts, report }: RuleContext,
): boolean {
  const place = node.symbol?.kind === 'local' ? facts.siblings(node) : undefined;
  const following = place ? place.statements.slice(place.index + 1) : statementsAfter(node, facts);
  const elementOf = (each: K.Statement): K.Expr | undefined =>
    addedElement(each, node, kind, facts);
  const temporaries = leadingTemporaries(following, elementOf, facts);

  const statements: K.Statement[] = [];
  const elements: K.Expr[] = [];
  for (const statement of following.slice(temporaries.length)) {
    const element = temporaries[elements.length]?.initializer ?? elementOf(statement);
    if (!element || mentions(element, node.symbol) || leavesEarly(element, facts)) break;
    if (!place && !isSelfContained(element, facts)) break;
    statements.push(statement);
    elements.push(element);
  }
  if (elements.length === 0 || elements.length < temporaries.length) return false;
  // The elements alone might suggest a narrower type.
  if (!node.typeRef && made.typeArgs.length === 0) return false;
  const args = [...made.args, ...elements.map((element) => argument(element))];
  const fix = [update(made, { args }), ...[...temporaries, ...statements].map(remove)];
  report({ node, message: `Pass the elements to \`mutable${kind}Of\`.`, fix });
  return true;
}

function checkProperty(node: K.Property, context: RuleContext): void {
  const { facts, mode, report } = context;
  const { initializer, symbol } = node;
  const kind = kindMadeBy(initializer, facts);
  if (!kind || initializer?.kind !== 'Call' || !symbol) return;
  if (checkAdditions(node, kind, initializer, context) || mode === 'lint') return;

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
  visitors: { Call: checkConstructor, Property: checkProperty },
};
