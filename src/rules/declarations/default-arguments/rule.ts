import type * as K from '../../../kotlin/ast.js';
import { isOverridable } from '../../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode, walk } from '../../../kotlin/walk.js';
import { isSameOnJvm } from '../../classes/accessor-family.js';
import {
  mergeConstructorComments,
  mergeOverloadComments,
  renameDocTag,
} from '../../classes/merged-docs.js';
import {
  annotationsExcept,
  argumentsOf,
  callOf,
  has,
  holderOf,
  isBoundByName,
  isNullLiteral,
  jvmAnnotation,
  visibilityOf,
} from '../../classes/members.js';
import { type Forwarding, forwardingOf, type Overload, rivalsOf } from './overloads.js';
import {
  type Edit,
  type Facts,
  mentionsTypeParameter,
  remove,
  type Rule,
  type RuleContext,
  update,
} from '../../engine/index.js';
import { isAnnotated } from '../../../kotlin/annotations.js';

export const defaultArguments: Rule = {
  id: 'default-arguments',
  summary: 'An overload that only fills in the last arguments of another becomes default values.',
  unsafeWhen: 'code that is not being rewritten may call the overload',
  phase: 'classes',
  examples: [
    {
      before: `class Printer {
    fun line(text: String): String = line(text, 80)

    fun line(text: String, width: Int): String = text.padEnd(width)
}`,
      after: `class Printer {
    fun line(text: String, width: Int = 80): String = text.padEnd(width)
}`,
    },
  ],
  visitors: { Function: inspect, Constructor: inspect },
};

function inspect(node: K.Function | K.Constructor, { facts, mode, report }: RuleContext): void {
  const forwarding = forwardingOf(node, facts);
  const holder = holderOf(node, facts);
  if (!forwarding || holder?.kind !== 'Class') return;
  // A library that writes `public` keeps its overloads for the binaries that call them.
  if (mode === 'lint' && has(node, 'public')) return;
  const { target } = forwarding;
  // A primary constructor whose parameters all have defaults gets a JVM twin with none.
  const comesFree = node.parameters.length === 0 && target.kind === 'PrimaryConstructor';
  const needsOverloads =
    (isBoundByName(node.symbol) && !comesFree) || isAnnotated(node, 'JvmOverloads');
  if (needsOverloads && (holder.keyword === 'interface' || has(target, 'abstract'))) return;
  // A lambda can implement only a method that has no default values.
  if (
    (has(holder, 'fun') || holder.symbol?.isFunctional) &&
    target.kind === 'Function' &&
    !target.body
  )
    return;
  if (!areAlike(node, target, facts) || !hasFittingDefaults(forwarding, node, facts)) return;
  if (!areCallsKept(node, target, facts) || isArityTaken(node, target, holder, facts)) return;

  const isPublished =
    mode === 'lint' && !has(node, 'private', 'internal') && node.symbol?.outside !== undefined;
  report({
    node,
    message: 'This overload only supplies arguments: give them as default values.',
    fix: merge(node, forwarding, holder, needsOverloads, facts),
    unsafe: isPublished ? 'code that is not being rewritten may call it' : undefined,
  });
}

function areAlike(node: K.Function | K.Constructor, target: Overload, facts: Facts): boolean {
  if (has(target, 'override', 'actual') || has(node, 'override', 'actual')) return false;
  if (visibilityOf(node) !== visibilityOf(target) || node.symbol?.outside?.reflective) return false;
  const annotations = (each: Overload): K.Annotation[] =>
    annotationsExcept(each, 'JvmOverloads', 'JvmStatic', 'Suppress');
  const [own, other] = [annotations(node), annotations(target)];
  if (
    own.length !== other.length ||
    !own.every((each) => other.some((twin) => facts.equal(each, twin)))
  )
    return false;
  if (isAnnotated(target, 'JvmName') || target.parameters.some((each) => has(each, 'vararg')))
    return false;
  if (node.kind !== 'Function' || target.kind !== 'Function') return true;
  if (
    isOverridable(node, facts) &&
    (facts.overridersOf(node.symbol).length > 0 || node.symbol?.outside?.overridden)
  )
    return false;
  if (node.receiver ?? target.receiver) return false;
  const differs = (modifier: K.Modifier): boolean => has(node, modifier) !== has(target, modifier);
  if (differs('suspend') || differs('inline') || has(node, 'operator', 'infix')) return false;
  const results = [node, target].map((each) => spelling(facts.typeOfSymbol(each.symbol)));
  const generics = [node, target].map((each) => each.typeParameters.map(spelling).join());
  return results[0] !== '' && results[0] === results[1] && generics[0] === generics[1];
}

/** Two overloads have their own symbols for the same type parameter, so types go by their text. */
function spelling(type: K.Node | undefined): string {
  const parts: unknown[] = [];
  if (type) {
    walk(type, (node) => {
      parts.push(
        'name' in node && node.name,
        'nullable' in node && node.nullable,
        'variance' in node && node.variance,
      );
    });
  }
  return parts.map((part) => part || '').join(' ');
}

function hasFittingDefaults(
  { target, supplied }: Forwarding,
  node: Overload,
  facts: Facts,
): boolean {
  const arePassedOn = node.parameters.every((parameter, index) => {
    const other = target.parameters[index];
    const [type, otherType] = [parameter.typeRef, other?.typeRef];
    if (!type || !otherType || has(parameter, 'vararg')) return false;
    if (parameter.annotations.length > 0 || (parameter.defaultValue && other?.defaultValue))
      return false;
    if (spelling(type) === spelling(otherType)) return true;
    // A default value that uses the parameter may need it to be non-null.
    if (facts.usesOf(parameter.symbol).length > 1) return false;
    const widened = { ...type, nullable: type.nullable || otherType.nullable };
    return spelling(widened) === spelling(otherType) && isSameOnJvm(type, otherType);
  });
  const isDefault = (value: K.Expr, index: number): boolean => {
    const parameter = target.parameters[node.parameters.length + index];
    if (parameter?.defaultValue) return facts.equal(parameter.defaultValue, value);
    if (!parameter || value.kind === 'Lambda' || value.kind === 'CallableReference') return false;
    // The overload may have chosen other type arguments than a caller will.
    const isGeneric = target.kind === 'Function' && target.typeParameters.length > 0;
    const suitsAnyType = isNullLiteral(value) && parameter.typeRef?.nullable;
    if (isGeneric && mentionsTypeParameter(parameter.typeRef) && !suitsAnyType) return false;
    return !containsNode(value, (each) => isUnfit(each, node, target));
  };
  return arePassedOn && supplied.every(isDefault);
}

/** What cannot stand in a default value, would read badly there, or would be captured by a parameter. */
function isUnfit(part: K.Node, node: Overload, target: Overload): boolean {
  if (part.kind === 'Return' || part.kind === 'ObjectExpression' || part.kind === 'When')
    return true;
  if (part.kind === 'NamedType')
    return part.symbol?.kind === 'typeParameter' && node.kind === 'Function';
  if (part.kind !== 'Name' || node.parameters.some(({ symbol }) => symbol === part.symbol))
    return false;
  return (
    part.symbol?.kind !== 'function' && target.parameters.some(({ name }) => name === part.name)
  );
}

function areCallsKept(node: Overload, target: Overload, facts: Facts): boolean {
  if (node.parameters.at(-1)?.typeRef?.kind === 'FunctionType') return false;
  const labels = target.parameters.map(({ name }) => name);
  const isRenamed = node.parameters.some(({ name }, index) => name !== labels[index]);
  return facts.usesOf(node.symbol).every((use) => {
    // A call on `super` must give every argument.
    if (use.kind === 'MemberAccess' && use.receiver.kind === 'Super') return false;
    if (use.kind === 'CallableReference' || callOf(use, facts)?.trailingLambda) return false;
    return (
      !facts.contains(node, use) && !(isRenamed && argumentsOf(use, facts).some(({ name }) => name))
    );
  });
}

/** Defaults make every count of arguments in between callable, and another overload may have one. */
function isArityTaken(node: Overload, target: Overload, holder: K.Class, facts: Facts): boolean {
  const required = (each: Overload): number =>
    each.parameters.filter((one) => !one.defaultValue && !has(one, 'vararg')).length;
  const [shortest, longest] = [node.parameters.length, required(target)];
  return rivalsOf(node, holder, facts).some(
    (rival) =>
      rival !== target &&
      (rival.parameters.length > shortest ||
        rival.parameters.some((each) => has(each, 'vararg'))) &&
      required(rival) < longest,
  );
}

function merge(
  node: Overload,
  { target, supplied }: Forwarding,
  holder: K.Class,
  needsOverloads: boolean,
  facts: Facts,
): Edit[] {
  const edits = [
    remove(node),
    ...facts.usesOf(node.symbol).map((use) => resolveTo(use, target.symbol)),
  ];
  const values = [...node.parameters.map(({ defaultValue }) => defaultValue), ...supplied];
  const renames = new Map<string, string>();
  target.parameters.forEach((parameter, index) => {
    const defaultValue = values[index];
    if (defaultValue && !parameter.defaultValue) edits.push(update(parameter, { defaultValue }));
    const own = node.parameters[index];
    if (!own) return;
    renames.set(own.name, parameter.name);
    const { name, symbol } = parameter;
    edits.push(...facts.usesOf(own.symbol).map((use) => update(use, { name, symbol })));
  });

  const annotations = [...target.annotations];
  if (isAnnotated(node, 'JvmStatic') && !isAnnotated(target, 'JvmStatic'))
    annotations.push(jvmAnnotation('JvmStatic'));
  if (needsOverloads && !isAnnotated(target, 'JvmOverloads'))
    annotations.push(jvmAnnotation('JvmOverloads'));
  const comments = renameDocTag(node.leading, renames) ?? node.leading;
  if (target.kind !== 'PrimaryConstructor') {
    const omitted = target.parameters.slice(node.parameters.length).map(({ name }) => name);
    const leading = mergeOverloadComments(target.leading, comments, omitted);
    return [...edits, update(target, { annotations, leading })];
  }
  if (comments)
    edits.push(update(holder, { leading: mergeConstructorComments(holder.leading, comments) }));
  return [...edits, update(target, { annotations })];
}

function resolveTo(use: K.Node, symbol: KotlinSymbol | undefined): Edit {
  return use.kind === 'EnumEntry'
    ? update(use, { constructorSymbol: symbol })
    : update(use as K.Name, { symbol });
}
