import type * as K from '../../../kotlin/ast.js';
import { assuming } from '../../engine/assumptions.js';
import { isStructuralEquals } from './equality.js';
import { isGeneratedHashCode, isGeneratedToString } from './generated-members.js';
import { isIdentityObservable, mayBePrinted } from './identity.js';
import { annotationsExcept, functionsNamed, has, subclassesOf } from '../../classes/members.js';
import {
  className,
  type Facts,
  remove,
  type Rule,
  type RuleContext,
  update,
} from '../../engine/index.js';
import { isAnnotated } from '../../../kotlin/annotations.js';
import { checkLongHash, checkPrintedForm } from './printed-form.js';

const ENTITIES = ['Entity', 'MappedSuperclass', 'Embeddable'];

export const dataClass: Rule = {
  id: 'data-class',
  summary:
    'A class that holds values becomes a `data class`, without the members that this generates.',
  unsafeWhen: 'it has no `equals` and its instances may be compared, hashed or printed',
  phase: 'flow',
  examples: [
    {
      before: `class Cell(val row: Int, val column: Int) {
    override fun equals(other: Any?): Boolean = other is Cell && row == other.row && column == other.column

    override fun hashCode(): Int = 31 * row + column

    override fun toString(): String = "Cell(row=$row, column=$column)"
}`,
      after: 'data class Cell(val row: Int, val column: Int)',
    },
  ],
  visitors: {
    Function: checkLongHash,
    Class(node, context) {
      checkPrintedForm(node, context);
      if (!couldBeData(node, context.facts)) return;
      if (context.mode === 'lint' && hasCuratedApi(node)) return;
      const equals = overrideOf(node, 'equals');
      if (equals) convertWithEquals(node, equals, context);
      else if (context.mode === 'convert') convertHolder(node, context);
    },
  },
};

/** An author who names each getter for Java would not add `copy` and `component1` unasked. */
function hasCuratedApi({ primaryConstructor }: K.Class): boolean {
  return primaryConstructor?.parameters.some((each) => isAnnotated(each, 'JvmName')) ?? false;
}

function overrideOf(node: K.Class, name: string): K.Function | undefined {
  return functionsNamed(node, name).find((each) => has(each, 'override'));
}

function couldBeData(node: K.Class, facts: Facts): boolean {
  const primary = node.primaryConstructor;
  // `copy` would give away a constructor that is not public.
  if (!primary?.parameters.length || has(primary, 'private', 'protected', 'internal')) return false;
  if (
    has(
      node,
      'data',
      'value',
      'enum',
      'annotation',
      'open',
      'abstract',
      'sealed',
      'inner',
      'expect',
      'actual',
    )
  )
    return false;
  if (node.supertypes.some(({ args }) => args) || isAnnotated(node, ...ENTITIES)) return false;
  const isValue = (each: K.Parameter): boolean =>
    each.binding !== undefined &&
    !has(each, 'vararg') &&
    !/Array$/.test(className(each.typeRef) ?? '');
  const isGenerated = (member: K.Member): boolean =>
    member.kind === 'Function' && /^(copy|component\d+)$/.test(member.name);
  const holdsState = (member: K.Member): boolean =>
    member.kind === 'Property' && (!member.getter || member.initializer !== undefined);
  return (
    primary.parameters.every(isValue) &&
    !node.members.some((member) => isGenerated(member) || holdsState(member)) &&
    subclassesOf(node, facts).length === 0
  );
}

function asData(node: K.Class): ReturnType<typeof update> {
  return update(node, { modifiers: [...node.modifiers, 'data'] });
}

/** A member's documentation and annotations have no other place, so with those it stays. */
function isBare(member: K.Function): boolean {
  const isDocumented = member.leading?.some(({ style }) => style === 'doc');
  return !isDocumented && annotationsExcept(member, 'Suppress').length === 0;
}

function convertWithEquals(
  node: K.Class,
  equals: K.Function,
  { facts, mode, report }: RuleContext,
): void {
  const hashCode = overrideOf(node, 'hashCode');
  if (!hashCode || !isStructuralEquals(equals, node, facts)) return;
  const toString = overrideOf(node, 'toString');
  const fields = node.primaryConstructor?.parameters ?? [];
  const generated = [
    equals,
    hashCode.symbol?.isReplaceable || isGeneratedHashCode(hashCode, fields, facts)
      ? hashCode
      : undefined,
    toString && isGeneratedToString(toString, node, facts) ? toString : undefined,
  ].filter((each) => each !== undefined);
  const dropped = generated.filter(isBare);
  if (!dropped.includes(equals)) return;
  const message = `\`${node.name}\` compares by its properties: make it a \`data class\`.`;
  const { symbol } = node;
  const isShown =
    !toString &&
    (mode === 'lint' ||
      !symbol ||
      symbol.outside?.reflective === true ||
      mayBePrinted(symbol, facts));
  const risk = assuming(
    'printed-form',
    isShown && 'the generated `toString` shows every property, secret ones too',
  );
  report({ node, message, fix: [asData(node), ...dropped.map(remove)], ...risk });
}

function convertHolder(node: K.Class, { facts, report }: RuleContext): void {
  const toString = overrideOf(node, 'toString');
  const isBehaviour = (member: K.Member): boolean =>
    member.kind === 'Function' && member !== toString;
  const isHidden = node.primaryConstructor?.parameters.some((each) => has(each, 'private'));
  if (!node.symbol || isHidden || node.supertypes.length > 0 || node.members.some(isBehaviour))
    return;
  if (annotationsExcept(node, 'Suppress', 'Deprecated').length > 0) return;
  const isObservable =
    node.symbol.outside !== undefined || isIdentityObservable(node.symbol, facts);
  const dropped =
    toString && !toString.leading && isBare(toString) && isGeneratedToString(toString, node, facts)
      ? [remove(toString)]
      : [];
  report({
    node,
    message: `\`${node.name}\` only holds values: make it a \`data class\`.`,
    fix: [asData(node), ...dropped],
    unsafe: isObservable
      ? 'its instances may be compared, hashed or printed, so far by identity'
      : undefined,
  });
}
