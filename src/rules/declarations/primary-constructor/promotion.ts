// A parameter of the primary constructor that is only copied to a property becomes that property.
import type * as K from '../../../kotlin/ast.js';
import { isOverridable } from '../../../kotlin/flow/stability.js';
import {
  type Edit,
  type Facts,
  remove,
  type RuleContext,
  sameType,
  update,
} from '../../engine/index.js';
import { isSameOnJvm } from '../../classes/accessor-family.js';
import { Exposure } from '../../classes/construction.js';
import { mergeComments } from '../../classes/merged-docs.js';
import { has, ownField, retargeted, without } from '../../classes/members.js';
import { isInHeader, renameParameterLabels } from '../../classes/renaming.js';
import { isLocalInScope, isShadowed } from '../../classes/scopes.js';
import { annotationName } from '../../../kotlin/annotations.js';

/** A property whose first value is a parameter. */
export interface Copy {
  readonly field: K.Property;
  readonly parameter: K.Parameter;
  readonly source: K.Name;
  /** Absent when the parameter is the initializer. */
  readonly assignment?: K.Assignment;
}

/** These mean the same on a property wherever it is declared. */
const KEEP_THEIR_PLACE = /^(JvmField|Volatile|Transient|Deprecated|Suppress)$/;

/** The copies that nothing before them could tell from an earlier one. */
export function promotableCopies(node: K.Class, context: RuleContext): Copy[] {
  const { facts } = context;
  const parameters = new Map(
    node.primaryConstructor?.parameters
      .filter((each) => !each.binding)
      .map((each) => [each.symbol, each]),
  );
  if (parameters.size === 0) return [];
  const exposure = new Exposure(node, facts);
  const copies: Copy[] = [];

  const consider = (field: K.Node | undefined, source: K.Expr, assignment?: K.Assignment): void => {
    const parameter = source.kind === 'Name' && source.symbol && parameters.get(source.symbol);
    if (parameter && field?.kind === 'Property' && !exposure.reaches(field.symbol)) {
      const copy = { field, parameter, source, assignment };
      if (canPromote(copy, node, context)) {
        copies.push(copy);
        parameters.delete(parameter.symbol);
      }
    }
    exposure.run(assignment ?? source);
  };

  for (const member of node.members) {
    if (member.kind === 'Property' && member.initializer) consider(member, member.initializer);
    else if (member.kind === 'Property') exposure.run(member.delegate);
    for (const statement of member.kind === 'Init' ? member.body.statements : []) {
      if (statement.kind === 'Assignment' && statement.operator === '=') {
        consider(ownField(statement.target, node, facts), statement.value, statement);
      } else {
        exposure.run(statement);
      }
    }
  }
  return copies;
}

function canPromote(copy: Copy, node: K.Class, { facts, mode }: RuleContext): boolean {
  const { field, parameter, assignment } = copy;
  if (field.getter ?? field.setter ?? field.delegate ?? field.receiver) return false;
  if (assignment && field.initializer && !facts.isPure(field.initializer)) return false;
  if (!parameter.typeRef || (has(parameter, 'vararg') && field.typeRef)) return false;
  const isPlaced = (each: K.Annotation): boolean =>
    each.target !== undefined ||
    KEEP_THEIR_PLACE.test(annotationName(each)) ||
    each.typeRef.symbol?.origin === 'java' ||
    mode === 'convert';
  if (!field.annotations.every(isPlaced)) return false;

  const others = facts.usesOf(parameter.symbol).filter((use) => use !== copy.source);
  const type = field.typeRef ?? parameter.typeRef;
  if (!sameType(type, parameter.typeRef)) {
    const isOverloaded = node.members.some((member) => member.kind === 'Constructor');
    if (mode === 'lint' || others.length > 0 || !isSameOnJvm(type, parameter.typeRef)) return false;
    if (isOverloaded && type.nullable !== parameter.typeRef.nullable && isAmbiguous(node))
      return false;
  }
  if (field.name !== parameter.name && !canTakeName(copy, others, node, mode, facts)) return false;
  const inBody = others.filter((use) => !isInHeader(use, node, facts));
  return inBody.length === 0 || holdsItsValue(copy, inBody, node, facts);
}

/** With a nullable parameter, `null` might suit two constructors. */
function isAmbiguous(node: K.Class): boolean {
  const arity = node.primaryConstructor?.parameters.length;
  return node.members.some(
    (each) => each.kind === 'Constructor' && each.parameters.length === arity,
  );
}

function canTakeName(
  { field }: Copy,
  uses: readonly K.Node[],
  node: K.Class,
  mode: RuleContext['mode'],
  facts: Facts,
): boolean {
  const outside = node.primaryConstructor?.symbol?.outside;
  if (mode === 'lint' || outside?.reflective || outside?.kotlin) return false;
  if (node.primaryConstructor?.parameters.some((each) => each.name === field.name)) return false;
  return !uses.some((use) => isShadowed(field.name, use, node, facts));
}

/** Whether reading the property is as good as reading the parameter at these places. */
function holdsItsValue(
  { field, assignment }: Copy,
  uses: readonly K.Node[],
  node: K.Class,
  facts: Facts,
): boolean {
  if (isOverridable(field, facts) || isLocalInScope(field.name, node, facts)) return false;
  if (uses.some((use) => facts.enclosing(use, 'Class') !== node)) return false;
  if (field.binding === 'val') return true;
  // A `var` is not smart cast.
  if (field.typeRef?.nullable !== false) return false;
  if (uses.some((use) => use.kind === 'Name' && facts.smartCastsOf(use).length > 0)) return false;
  if (uses.some((use) => facts.enclosing(use, 'Lambda', 'Class') !== node)) return false;
  const writes = facts.writesOf(field.symbol).filter((write) => write !== assignment?.target);
  if (writes.length === 0) return true;
  const rest = new Exposure(node, facts);
  for (const member of node.members) {
    if (member.kind === 'Property') rest.run(member.initializer);
    for (const statement of member.kind === 'Init' ? member.body.statements : []) {
      if (statement !== assignment) rest.run(statement);
    }
  }
  return !rest.reaches(field.symbol);
}

export function promote(copies: readonly Copy[], node: K.Class, facts: Facts): Edit[] {
  const edits = copies.flatMap((copy) => promoteOne(copy, facts));
  const assignments = new Set<K.Node | undefined>(copies.map(({ assignment }) => assignment));
  let leading = node.leading;
  for (const init of node.members.filter((member) => member.kind === 'Init')) {
    const promoted = init.body.statements.filter((statement) => assignments.has(statement));
    if (promoted.length === 0) continue;
    if (promoted.length < init.body.statements.length) {
      edits.push(...promoted.map(remove));
    } else {
      edits.push(remove(init));
      const comments = [init.leading, init.body.dangling, init.trailing];
      if (comments.some((each) => each?.length)) leading = mergeComments(leading, ...comments);
    }
  }
  const renamed = copies.filter(({ field, parameter }) => field.name !== parameter.name);
  const renames = new Map(renamed.map(({ field, parameter }) => [parameter.name, field.name]));
  return [...edits, ...renameParameterLabels(node, renames, facts, leading)];
}

function promoteOne({ field, parameter, source, assignment }: Copy, facts: Facts): Edit[] {
  const { name, symbol, binding } = field;
  const placed = (target: string) => (each: K.Annotation) =>
    each.target || KEEP_THEIR_PLACE.test(annotationName(each)) ? each : retargeted(each, target);
  const [trailing, ...crowded] = [parameter, field, assignment].flatMap(
    (each) => each?.trailing ?? [],
  );
  return [
    remove(field),
    update(parameter, {
      name,
      symbol,
      binding,
      typeRef: field.typeRef ?? parameter.typeRef,
      modifiers: [...parameter.modifiers, ...without(field, 'lateinit')],
      annotations: [
        ...parameter.annotations.map(placed('param')),
        ...field.annotations.map(placed('field')),
      ],
      leading: mergeComments(parameter.leading, field.leading, assignment?.leading, crowded),
      trailing: trailing && [trailing],
    }),
    ...facts
      .usesOf(parameter.symbol)
      .filter((use) => use !== source)
      .map((use) => update(use, { name, symbol })),
  ];
}
