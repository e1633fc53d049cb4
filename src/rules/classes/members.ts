// Classes and their members, as the declaration rules look at them.
import type * as K from '../../kotlin/ast.js';
import { annotation, libraryType } from '../../kotlin/build.js';
import type { KotlinSymbol, OutsideUse } from '../../kotlin/symbols.js';
import { type Facts, soleStatement, unparenthesized } from '../engine/index.js';
import { annotationName } from '../../kotlin/annotations.js';

/** What has members. */
export type Holder = K.Class | K.EnumEntry;
/** A property, in a body or in a primary constructor. */
export type Field = K.Property | K.Parameter;

interface Modified {
  readonly modifiers: readonly K.Modifier[];
}

interface Annotated {
  readonly annotations: readonly K.Annotation[];
}

/** From the narrowest. */
const VISIBILITIES = ['private', 'protected', 'internal', 'public'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export function has(node: Modified, ...modifiers: K.Modifier[]): boolean {
  return modifiers.some((modifier) => node.modifiers.includes(modifier));
}

export function without(node: Modified, ...modifiers: K.Modifier[]): K.Modifier[] {
  return node.modifiers.filter((modifier) => !modifiers.includes(modifier));
}

export function visibilityOf(node: Modified): Visibility {
  return VISIBILITIES.find((visibility) => has(node, visibility)) ?? 'public';
}

/** An override with no modifier has the visibility of what it overrides. */
export function inheritedVisibility(node: K.Function, facts: Facts): Visibility {
  if (has(node, ...VISIBILITIES)) return visibilityOf(node);
  const supers = (node.symbol?.supers ?? []).map((each) => facts.declarationOf(each));
  const stated = supers
    .filter((each) => each?.kind === 'Function')
    .filter((each) => !has(each, 'override') || has(each, ...VISIBILITIES))
    .map(visibilityOf);
  return stated.includes('public') ? 'public' : (stated[0] ?? 'public');
}

/** `protected` and `internal` each reach code that the other does not. */
export function isAtLeastAsVisible(first: Visibility, second: Visibility): boolean {
  return first === second || first === 'public' || second === 'private';
}

export function annotationsExcept(node: Annotated, ...names: string[]): K.Annotation[] {
  return node.annotations.filter((each) => !names.includes(annotationName(each)));
}

export function jvmAnnotation(name: string, args: K.Expr[] = [], target?: string): K.Annotation {
  return annotation(libraryType(`kotlin.jvm.${name}`), args, target);
}

export function retargeted(original: K.Annotation, target: string | undefined): K.Annotation {
  return original.target === target
    ? original
    : { ...original, target, start: undefined, end: undefined };
}

export function holderOf(member: K.Node, facts: Facts): Holder | undefined {
  let parent = facts.parent(member);
  if (parent?.kind === 'PrimaryConstructor') parent = facts.parent(parent);
  return parent?.kind === 'Class' || parent?.kind === 'EnumEntry' ? parent : undefined;
}

export function membersOf(holder: Holder): readonly K.Member[] {
  return holder.members ?? [];
}

export function constructorParameters(holder: Holder): readonly K.Parameter[] {
  return (holder.kind === 'Class' && holder.primaryConstructor?.parameters) || [];
}

export function fieldsOf(holder: Holder): Field[] {
  return [
    ...constructorParameters(holder).filter((parameter) => parameter.binding),
    ...membersOf(holder).filter((member) => member.kind === 'Property'),
  ];
}

export function fieldNamed(holder: Holder, name: string): Field | undefined {
  return (
    constructorParameters(holder).find((each) => each.binding && each.name === name) ??
    membersOf(holder).find(
      (each): each is K.Property =>
        each.kind === 'Property' && each.name === name && !each.receiver,
    )
  );
}

export function functionsNamed(holder: Holder, name: string): K.Function[] {
  return membersOf(holder).filter(
    (member): member is K.Function => member.kind === 'Function' && member.name === name,
  );
}

export function companionOf(holder: Holder): K.Class | undefined {
  return membersOf(holder).find(
    (member): member is K.Class => member.kind === 'Class' && has(member, 'companion'),
  );
}

export function isObject(holder: Holder | undefined): holder is K.Class {
  return holder?.kind === 'Class' && holder.keyword === 'object' && !isAnonymous(holder);
}

function isAnonymous(node: K.Class): boolean {
  return node.name === '' && !has(node, 'companion');
}

/** The ancestors that the project declares. */
export function superclassesOf(holder: Holder, facts: Facts): K.Class[] {
  const own = holder.kind === 'EnumEntry' ? facts.enclosing(holder, 'Class') : undefined;
  const declarations = ((own ?? holder).symbol?.supers ?? []).map((each) =>
    facts.declarationOf(each),
  );
  return [own, ...declarations].filter((each) => each?.kind === 'Class');
}

export function subclassesOf(holder: Holder, facts: Facts): Holder[] {
  if (holder.kind === 'EnumEntry') return [];
  const classes = facts.overridersOf(holder.symbol).filter((each) => each.kind === 'Class');
  return [...classes, ...holder.entries.filter((entry) => entry.members)];
}

export function inherits(holder: Holder, qualifiedName: RegExp): boolean {
  return (
    holder.symbol?.supers?.some((each) => qualifiedName.test(each.qualifiedName ?? '')) ?? false
  );
}

/** The property that an expression reads or writes on the current instance: `x` or `this.x`. */
export function ownField(outer: K.Expr, holder: Holder, facts: Facts): Field | undefined {
  const expr = unparenthesized(outer);
  if (!isOnThis(expr) || expr.symbol?.kind !== 'property') return undefined;
  const field = facts.declarationOf(expr.symbol);
  if (field?.kind !== 'Property' && field?.kind !== 'Parameter') return undefined;
  return holderOf(field, facts) === holder ? field : undefined;
}

export function isOnThis(node: K.Node): node is K.Name | K.MemberAccess {
  if (node.kind === 'Name') return true;
  return node.kind === 'MemberAccess' && node.receiver.kind === 'This' && !node.receiver.label;
}

/** The `e` of `= e` or `{ return e }`. */
export function resultOf(body: K.Block | K.Expr | undefined): K.Expr | undefined {
  if (body?.kind !== 'Block') return body;
  const only = soleStatement(body);
  return only?.kind === 'Return' ? only.value : undefined;
}

/** The call whose callee is this use. */
export function callOf(use: K.Node, facts: Facts): K.Call | undefined {
  const parent = facts.parent(use);
  return parent?.kind === 'Call' && parent.callee === use ? parent : undefined;
}

/** The arguments that a use of a function or constructor passes. */
export function argumentsOf(use: K.Node, facts: Facts): readonly K.Argument[] {
  return ('args' in use && use.kind !== 'NamedType' ? use.args : callOf(use, facts)?.args) ?? [];
}

export function isNullLiteral(expr: K.Node | undefined): boolean {
  return expr?.kind === 'Literal' && expr.literalKind === 'null';
}

export function withoutAssertion(outer: K.Expr): K.Expr {
  const expr = unparenthesized(outer);
  return expr.kind === 'NotNull' ? unparenthesized(expr.operand) : expr;
}

/** Code outside the project depends on its JVM name. */
export function isBoundByName(symbol: KotlinSymbol | undefined): boolean {
  return Boolean(symbol?.outside?.java || symbol?.outside?.reflective);
}

export function joinOutside(...uses: (OutsideUse | undefined)[]): OutsideUse | undefined {
  const flags = uses.flatMap((use) => Object.entries(use ?? {})).filter(([, isSet]) => isSet);
  return flags.length > 0 ? Object.fromEntries(flags) : undefined;
}

export function renamedSymbol(symbol: KotlinSymbol, name: string): KotlinSymbol {
  return { ...symbol, name, qualifiedName: symbol.qualifiedName?.replace(/[^.]+$/, () => name) };
}

/** Why not every use of these declarations can be rewritten. */
export function unseenUses(
  symbols: readonly (KotlinSymbol | undefined)[],
  facts: Facts,
): string | undefined {
  for (const symbol of symbols) {
    if (symbol?.outside?.kotlin) return `other Kotlin code may use \`${symbol.name}\``;
    if (symbol && facts.hasUnresolvedUses(symbol)) {
      return `some uses of the name \`${symbol.name}\` could not be resolved`;
    }
  }
  return undefined;
}
