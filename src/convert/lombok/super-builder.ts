// The Java text of what `@SuperBuilder` generates: an abstract builder that extends the superclass's,
// its one implementation, and the constructor that takes it.
import type * as J from '../../java/ast.js';
import {
  addClass,
  type BuilderPart,
  fieldSlots,
  jacksonize,
  partOf,
  printedFields,
  setterName,
  type Slot,
  type Style,
} from './builder.js';
import { complete } from './generated.js';
import { declares, type Field, type Target } from './model.js';

const list = (parts: readonly string[]): string =>
  parts.length > 0 ? `<${parts.join(', ')}>` : '';

/** `defaults` holds the initializers that `@Builder.Default` took off their fields. */
export function superBuilder(target: Target, defaults: ReadonlyMap<Field, string>): string[] {
  const { lombok, declaration, selfType, typeParameters } = target;
  const annotation = lombok.find(declaration, 'SuperBuilder');
  if (!annotation) return [];
  const option = (key: string, otherwise: string): string =>
    lombok.values(annotation, key)?.[0] ?? otherwise;
  const nameFor = (className: string): string =>
    (lombok.config.get('lombok.builder.className') ?? '*Builder').replace('*', className);
  const [name, factory, finisher] = [
    nameFor(declaration.name),
    option('builderMethodName', 'builder'),
    option('buildMethodName', 'build'),
  ];
  const own = declaration.typeParameters.map((each) => each.name);
  const written = declaration.members.find(
    (each): each is J.ClassDecl => each.kind === 'ClassDecl' && each.name === name,
  );
  const [product = freeName('C', own), self = freeName('B', own)] =
    written?.typeParameters.slice(-2).map((each) => each.name) ?? [];
  const style = {
    type: self,
    self: 'self()',
    from: 'builder.',
    setterPrefix: option('setterPrefix', ''),
  };
  const slots = fieldSlots(target);
  const parts = slots.map((slot) => partOf(target, slot, style, defaults, true));
  const { superclass } = declaration;
  const copies = lombok.flag(annotation, 'toBuilder');
  const override = superclass ? '@Override' : '';

  const bounds = [
    ...declaration.typeParameters.map((each) => lombok.text(each)),
    `${product} extends ${selfType}`,
    `${self} extends ${name}${list([...own, product, self])}`,
  ];
  const inherited =
    superclass &&
    [
      `extends ${lombok.typeText({ ...superclass, args: undefined })}.${nameFor(superclass.name)}`,
      list([...(superclass.args ?? []).map((each) => lombok.typeText(each)), product, self]),
    ].join('');
  const printed = [
    ...(superclass ? ['super=" + super.toString() + "'] : []),
    ...printedFields(parts),
  ];
  const holder =
    written ??
    addClass(
      declaration,
      `public abstract static class ${name}${list(bounds)} ${inherited ?? ''} {}`,
    );
  if (holder) {
    complete(holder, [
      ...parts.flatMap((part) => part.fields),
      ...(copies ? [fillValuesFrom(target, style, product, slots, parts)] : []),
      ...parts.flatMap((part) => part.methods),
      `${override} protected abstract ${self} self();`,
      `${override} public abstract ${product} ${finisher}();`,
      `@Override public String toString() { return "${target.qualifiedName}.${name}(${printed.join(', ')})"; }`,
    ]);
  }

  const anyBuilder = name + list([...own, '?', '?']);
  const stores = slots.map(({ field }, index) => `this.${field?.name} = ${parts[index]?.value};`);
  const checks = slots.map(({ annotated, field, type }) =>
    lombok.checkOf(annotated, `${field?.name}`, type),
  );
  const constructor = `protected ${declaration.name}(${anyBuilder} builder) { ${superclass ? 'super(builder);' : ''} ${stores.join(' ')} ${checks.join(' ')} }`;
  const hasConstructor = declaration.members.some(
    (each) =>
      each.kind === 'MethodDecl' &&
      each.name === '<init>' &&
      each.parameters.length === 1 &&
      lombok.typeText(each.parameters[0]?.typeNode).includes(name),
  );
  const texts = hasConstructor ? [] : [constructor];
  if (declaration.modifiers.includes('abstract')) return texts;

  const implementation = `${name}Impl${list(own)}`;
  const isJackson = lombok.find(declaration, 'Jacksonized') !== undefined;
  const concrete =
    declaration.members.find(
      (each): each is J.ClassDecl => each.kind === 'ClassDecl' && each.name === `${name}Impl`,
    ) ??
    addClass(
      declaration,
      `${isJackson ? '' : 'private'} static final class ${name}Impl${typeParameters} extends ${name}${list([...own, selfType, implementation])} {}`,
    );
  if (concrete) {
    complete(concrete, [
      `@Override protected ${implementation} self() { return this; }`,
      `@Override public ${selfType} ${finisher}() { return new ${selfType}(this); }`,
    ]);
    if (isJackson) jacksonize(target, concrete, finisher, style);
  }
  if (factory && !declares(target, factory, 0))
    texts.push(
      `public static ${typeParameters} ${anyBuilder} ${factory}() { return new ${implementation}(); }`,
    );
  if (copies && !declares(target, 'toBuilder', 0))
    texts.push(
      `public ${anyBuilder} toBuilder() { return new ${implementation}().fillValuesFrom(this); }`,
    );
  return texts;
}

function freeName(name: string, taken: readonly string[]): string {
  return taken.includes(name) ? freeName(`${name}2`, taken) : name;
}

function fillValuesFrom(
  { declaration, selfType }: Target,
  style: Style,
  product: string,
  slots: readonly Slot[],
  parts: readonly BuilderPart[],
): string {
  const copies = slots.map(({ name, field }, index) => {
    const value = `source.${field?.name}`;
    return `${parts[index]?.rejectsNull ? `if (${value} != null)` : ''} ${setterName(style, name)}(${value});`;
  });
  const start = declaration.superclass ? 'super.fillValuesFrom(instance);' : '';
  // A private field cannot be read through a type variable.
  return `protected ${style.type} fillValuesFrom(${product} instance) { ${start} ${selfType} source = instance; ${copies.join(' ')} return self(); }`;
}
