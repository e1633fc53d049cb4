// The Java text of what `@Builder` generates, for a class, a constructor or a static method.
import type * as J from '../../java/ast.js';
import { capitalize } from '../program/java-types.js';
import { complete, parseMembers } from './generated.js';
import { settableFields } from './members.js';
import { declares, type Annotated, type Field, type Target } from './model.js';
import { singularPart } from './singular.js';

/** A field or a parameter for which the builder holds a value. */
export interface Slot {
  readonly name: string;
  readonly type: string;
  readonly typeNode: J.TypeNode | undefined;
  readonly annotated: Annotated;
  readonly field?: Field;
}

export interface BuilderPart {
  readonly fields: readonly string[];
  readonly methods: readonly string[];
  /** What `build` passes on. */
  readonly value: string;
  readonly printed: readonly (readonly [label: string, value: string])[];
  /** `toBuilder` must not hand its setter a null. */
  readonly rejectsNull?: boolean;
}

/** How the methods of one builder class are written. */
export interface Style {
  /** What a setter returns: the type, and the expression. */
  readonly type: string;
  readonly self: string;
  /** What stands before a field's name where its value is taken. */
  readonly from: string;
  readonly setterPrefix: string;
}

export const setterName = ({ setterPrefix }: Style, name: string): string =>
  setterPrefix ? setterPrefix + capitalize(name) : name;

/** What the builder calls in the end. */
interface Product {
  readonly annotation: J.Annotation;
  readonly slots: readonly Slot[];
  readonly className: string;
  readonly type: string;
  readonly typeParameters: readonly J.TypeParameter[];
  readonly callee: string;
  readonly thrown: string;
}

function productsOf(target: Target): Product[] {
  const { lombok, declaration, selfType } = target;
  const slotOf = (parameter: J.Parameter): Slot => ({
    name: parameter.name,
    type: lombok.typeText(parameter.typeNode),
    typeNode: parameter.typeNode,
    annotated: parameter,
  });
  const own = {
    className: declaration.name,
    type: selfType,
    typeParameters: declaration.typeParameters,
    callee: `new ${selfType}`,
    thrown: '',
  };
  const fromMethods = declaration.members.flatMap((method): Product[] => {
    const annotation = method.kind === 'MethodDecl' && lombok.find(method, 'Builder');
    if (!annotation) return [];
    const { name, parameters, returnType, typeParameters, throws } = method;
    const thrown =
      throws.length > 0 ? `throws ${throws.map((each) => lombok.text(each)).join()}` : '';
    const product = { ...own, annotation, slots: parameters.map(slotOf), thrown };
    if (!returnType) return [product];
    const className = returnType.kind === 'NamedTypeNode' ? returnType.name : 'Void';
    const callee = `${declaration.name}.${name}`;
    return [{ ...product, className, type: lombok.typeText(returnType), typeParameters, callee }];
  });
  const annotation = lombok.find(declaration, 'Builder');
  return annotation
    ? [{ ...own, annotation, slots: fieldSlots(target) }, ...fromMethods]
    : fromMethods;
}

export function fieldSlots(target: Target): Slot[] {
  return settableFields(target).map((field) => ({
    name: field.property,
    type: field.type,
    typeNode: field.declarator.typeNode,
    annotated: field.declaration,
    field,
  }));
}

export function partOf(
  target: Target,
  slot: Slot,
  style: Style,
  defaults: ReadonlyMap<Field, string>,
  isSeen: boolean,
): BuilderPart {
  return (
    singularPart(target.lombok, slot, style) ??
    plainPart(target, slot, style, slot.field && defaults.get(slot.field), isSeen)
  );
}

/** The fields as `toString` lists them, for the inside of a string literal. */
export function printedFields(parts: readonly BuilderPart[]): string[] {
  return parts.flatMap((part) => part.printed).map(([label, value]) => `${label}=" + ${value} + "`);
}

/** `defaults` holds the initializers that `@Builder.Default` took off their fields. */
export function builders(target: Target, defaults: ReadonlyMap<Field, string>): string[] {
  return productsOf(target).flatMap((product) => builder(target, product, defaults));
}

function builder(target: Target, product: Product, defaults: ReadonlyMap<Field, string>): string[] {
  const { lombok, declaration } = target;
  const { annotation, slots } = product;
  const option = (name: string, otherwise: string): string =>
    lombok.values(annotation, name)?.[0] ?? otherwise;
  const pattern = option(
    'builderClassName',
    lombok.config.get('lombok.builder.className') ?? '*Builder',
  );
  const name = pattern.replace('*', product.className);
  const [factory, finisher] = [
    option('builderMethodName', 'builder'),
    option('buildMethodName', 'build'),
  ];
  const list = (parts: string[]): string => (parts.length > 0 ? `<${parts.join(', ')}>` : '');
  const typeParameters = list(product.typeParameters.map((each) => lombok.text(each)));
  const type = name + list(product.typeParameters.map((each) => each.name));
  const isSeen = factory !== 'builder' || lombok.survey.isBuilderSeen(declaration.name, name);

  const style = { type, self: 'this', from: '', setterPrefix: option('setterPrefix', '') };
  const parts = slots.map((slot) => partOf(target, slot, style, defaults, isSeen));
  const creation = `${product.callee}(${parts.map(({ value }) => value).join(', ')});`;
  const members = [
    ...parts.flatMap((part) => part.fields),
    ...parts.flatMap((part) => part.methods),
    `public ${product.type} ${finisher}() ${product.thrown} { ${product.type === 'void' ? '' : 'return'} ${creation} }`,
  ];
  if (isSeen) {
    const text = `${target.qualifiedName}.${name}(${printedFields(parts).join(', ')})`;
    members.push(`@Override public String toString() { return "${text}"; }`);
  }

  const written = declaration.members.find(
    (each): each is J.ClassDecl => each.kind === 'ClassDecl' && each.name === name,
  );
  const holder =
    written ?? addClass(declaration, `public static class ${name}${typeParameters} {}`);
  if (holder) complete(holder, members);
  if (holder && lombok.find(declaration, 'Jacksonized'))
    jacksonize(target, holder, finisher, style);
  const texts = lombok.flag(annotation, 'toBuilder')
    ? [toBuilder(target, style, slots, parts)]
    : [];
  if (factory && !declares(target, factory, 0))
    texts.push(`public static ${typeParameters} ${type} ${factory}() { return new ${type}(); }`);
  return texts;
}

function plainPart(
  { lombok, declaration }: Target,
  { name, type, annotated, field }: Slot,
  style: Style,
  initial: string | undefined,
  isSeen: boolean,
): BuilderPart {
  const forJackson = lombok.find(declaration, 'Jacksonized')
    ? lombok.annotationsLike(annotated, /^Json(Property|Alias|Deserialize|Format|Setter|Ignore)$/)
    : '';
  const parameter = `${lombok.copiedAnnotations(annotated)} ${type} ${name}`;
  // On a parameter, only Lombok's own annotation asks for a check.
  const check =
    field || lombok.find(annotated, 'NonNull') ? lombok.checkOf(annotated, name, type) : '';
  const setter = (extra: string): string =>
    `${forJackson} public ${style.type} ${setterName(style, name)}(${parameter}) { ${check} this.${name} = ${name}; ${extra} return ${style.self}; }`;
  // Any other default is evaluated by `build`, and only if it is needed.
  const isLiteral = /^(-?[\d._]+[LlFfDd]?|true|false|"[^"\\]*"|[A-Z]\w*\.[A-Z_\d]+)$/.test(
    initial ?? '',
  );
  if (!field || initial === undefined || (isLiteral && !isSeen)) {
    const fields = [`private ${type} ${name}${initial === undefined ? '' : ` = ${initial}`};`];
    return { fields, methods: [setter('')], value: style.from + name, printed: [[name, name]] };
  }
  return {
    fields: [`private ${type} ${name};`, `private boolean ${name}Set;`],
    methods: [setter(`this.${name}Set = true;`)],
    value: `${style.from}${name}Set ? ${style.from}${name} : (${initial})`,
    printed: [[`${name}$value`, name]],
  };
}

function toBuilder(
  target: Target,
  style: Style,
  slots: readonly Slot[],
  parts: readonly BuilderPart[],
): string {
  const { lombok, declaration } = target;
  const { type } = style;
  const isAlwaysBuilt =
    !declaration.annotations.some((each) => lombok.nameOf(each)?.endsWith('Constructor')) &&
    !declares(target, '<init>', 0);
  const isGuarded = (slot: Slot, index: number): boolean =>
    parts[index]?.rejectsNull === true && !(isAlwaysBuilt && slot.field?.isFinal);
  const read = ({ name, field }: Slot): string => `this.${field?.name ?? name}`;
  const call = (slot: Slot): string => `.${setterName(style, slot.name)}(${read(slot)})`;
  const calls = slots.filter((slot, index) => !isGuarded(slot, index)).map(call);
  const copies = slots
    .filter(isGuarded)
    .map((slot) => `if (${read(slot)} != null) builder${call(slot)};`);
  const start = `new ${type}()${calls.join('')}`;
  const body =
    copies.length > 0
      ? `${type} builder = ${start}; ${copies.join(' ')} return builder;`
      : `return ${start};`;
  return `public ${type} toBuilder() { ${body} }`;
}

export function addClass(outer: J.ClassDecl, text: string): J.ClassDecl | undefined {
  const [added] = parseMembers(outer, [text]);
  if (added?.kind !== 'ClassDecl') return undefined;
  // It ends where its members will be placed.
  added.end = outer.end;
  outer.members.push(added);
  return added;
}

export function jacksonize(
  { lombok, declaration }: Target,
  holder: J.ClassDecl,
  finisher: string,
  { setterPrefix }: Style,
): void {
  const annotationsOf = (at: J.ClassDecl, text: string): J.Annotation[] =>
    parseMembers(at, [`${text} class Holder {}`]).flatMap((each) =>
      each.kind === 'ClassDecl' ? each.annotations : [],
    );
  const root = lombok.config.list('lombok.jacksonized.jacksonVersion').includes('3')
    ? 'tools.jackson'
    : 'com.fasterxml.jackson';
  const named = (name: string): string => lombok.imported(`${root}.databind.annotation.${name}`);
  const copied = lombok.annotationsLike(declaration, /^Json(IgnoreProperties|Naming|AutoDetect)$/);
  const ending = finisher === 'build' ? '' : `, buildMethodName = "${finisher}"`;
  holder.annotations.push(
    ...annotationsOf(
      holder,
      `${copied} @${named('JsonPOJOBuilder')}(withPrefix = "${setterPrefix}"${ending})`,
    ),
  );
  const builderClass = `${declaration.name}.${holder.name}.class`;
  declaration.annotations.push(
    ...annotationsOf(declaration, `@${named('JsonDeserialize')}(builder = ${builderClass})`),
  );
}
