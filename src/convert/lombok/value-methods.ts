// The Java text of Lombok's `equals`, `hashCode` and `toString`, which give the values that its own do.
import type * as J from '../../java/ast.js';
import { hasRole } from '../frameworks/lookup.js';
import { accessOf } from './members.js';
import { declares, type Field, isPrimitive, type Target, writtenMethod } from './model.js';

const BOXES = /^(java\.lang\.)?(Boolean|Byte|Short|Character|Integer|Long|Float|Double)$/;

/** The annotation's own node, `true` where `@Data` or `@Value` implies it, or nothing. */
function requested({ lombok, declaration }: Target, name: string): J.Annotation | true | undefined {
  const isImplied = lombok.find(declaration, 'Data') ?? lombok.find(declaration, 'Value');
  return lombok.find(declaration, name) ?? (isImplied && true);
}

function chosenFields(target: Target, name: string, annotation: J.Annotation | undefined): Field[] {
  const { lombok } = target;
  const only = lombok.values(annotation, 'of');
  const excluded = lombok.values(annotation, 'exclude') ?? [];
  return target.fields.filter((field) => {
    if (lombok.find(field.declaration, `${name}.Include`)) return true;
    if (only) return only.includes(field.name);
    if (
      field.isStatic ||
      lombok.flag(annotation, 'onlyExplicitlyIncluded', `lombok.${name}.onlyExplicitlyIncluded`) ||
      excluded.includes(field.name)
    )
      return false;
    if (name === 'EqualsAndHashCode' && field.declaration.modifiers.includes('transient'))
      return false;
    return !lombok.find(field.declaration, `${name}.Exclude`);
  });
}

/** Lombok reads through getters. That only shows if one is written out, overridden or proxied. */
function reader(
  target: Target,
  annotation: J.Annotation | undefined,
  key: string,
): (field: Field) => string {
  const { lombok, declaration } = target;
  if (lombok.flag(annotation, 'doNotUseGetters', `lombok.${key}.doNotUseGetters`))
    return ({ name, getter, isLazy }) => (isLazy ? `${getter}()` : name);
  const mayBeOverridden =
    isExtended(target) ||
    declaration.annotations.some(({ typeNode }) => hasRole(typeNode.name, 'proxies'));
  return (field) => {
    const isGenerated = mayBeOverridden && accessOf(target, field, 'Getter') !== undefined;
    const written = writtenMethod(target, field.getterNames, 0);
    if (written) return written.modifiers.includes('static') ? field.name : `${written.name}()`;
    return isGenerated || field.isLazy ? `${field.getter}()` : field.name;
  };
}

const isExtended = ({ lombok, declaration }: Target): boolean =>
  !declaration.modifiers.includes('final') && lombok.survey.isExtended(declaration.name);

function callsSuper(target: Target, annotation: J.Annotation | undefined, key: string): boolean {
  const { lombok, declaration } = target;
  return lombok.flag(annotation, 'callSuper', declaration.superclass && `lombok.${key}.callSuper`);
}

const arrayMethod = (type: string, name: string): string =>
  `java.util.Arrays.${isPrimitive(type.slice(0, -2)) ? name : `deep${name.charAt(0).toUpperCase()}${name.slice(1)}`}`;

export function toStringMethod(target: Target): string[] {
  const request = requested(target, 'ToString');
  if (!request || declares(target, 'toString', 0)) return [];
  const { lombok, qualifiedName } = target;
  const annotation = request === true ? undefined : request;
  const read = reader(target, annotation, 'toString');
  const naming =
    lombok.values(annotation, 'includeFieldNames') ??
    lombok.config.list('lombok.toString.includeFieldNames');
  const isNamed = naming[0] !== 'false';
  const parts = chosenFields(target, 'ToString', annotation).map((field) => {
    const value = field.type.endsWith('[]')
      ? `${arrayMethod(field.type, 'toString')}(${read(field)})`
      : read(field);
    return `${isNamed ? `${field.name}=` : ''}" + ${value} + "`;
  });
  if (callsSuper(target, annotation, 'toString')) parts.unshift('super=" + super.toString() + "');
  const isEnum = target.declaration.classKind === 'enum';
  const name = isEnum ? `${qualifiedName}." + name() + "` : qualifiedName;
  const list = isEnum && parts.length === 0 ? '' : `(${parts.join(', ')})`;
  return [`@Override public String toString() { return "${name}${list}"; }`];
}

export function equalityMethods(target: Target): string[] {
  const request = requested(target, 'EqualsAndHashCode');
  if (!request || declares(target, 'equals', 1) || declares(target, 'hashCode', 0)) return [];
  const { declaration } = target;
  const annotation = request === true ? undefined : request;
  const rank = ({ type }: Field): number => (isPrimitive(type) ? 0 : BOXES.test(type) ? 1 : 2);
  const fields = chosenFields(target, 'EqualsAndHashCode', annotation).sort(
    (a, b) => rank(a) - rank(b),
  );
  const read = reader(target, annotation, 'equalsAndHashCode');
  const asksSuper = callsSuper(target, annotation, 'equalsAndHashCode');
  const stars = declaration.typeParameters.map(() => '?').join(', ');
  const self = declaration.name + (stars && `<${stars}>`);
  const asksOther = isExtended(target) || declaration.superclass !== undefined;
  const tests = [
    `other instanceof ${self} that`,
    ...(asksOther ? ['that.canEqual(this)'] : []),
    ...(asksSuper ? ['super.equals(other)'] : []),
    ...fields.map((field) => comparison(field.type, `this.${read(field)}`, `that.${read(field)}`)),
  ];
  return [
    `@Override public boolean equals(Object other) { return ${tests.join(' && ')}; }`,
    ...(asksOther && !declares(target, 'canEqual', 1)
      ? [`protected boolean canEqual(Object other) { return other instanceof ${self}; }`]
      : []),
    hashCodeMethod(
      fields.map((field) => [field.type, `this.${read(field)}`]),
      asksSuper,
    ),
  ];
}

/** Its first statement is a shorter hash, for when the value cannot show: see `hashCodeBody`. */
function hashCodeMethod(
  values: readonly (readonly [type: string, value: string])[],
  asksSuper: boolean,
): string {
  const inherited = asksSuper ? ['super.hashCode()'] : [];
  const parts = values.map(([type, value]) => (type.endsWith('[]') ? hash(type, value) : value));
  const [first, ...rest] = values.map(([type, value]) => hash(type, value));
  const start = first
    ? `${asksSuper ? 'super.hashCode() * 59' : '59'} + ${first}`
    : (inherited[0] ?? '1');
  const steps = rest.map((each) => `result = result * 59 + ${each};`);
  const exact =
    rest.length > 0
      ? `int result = ${start}; ${steps.join(' ')} return result;`
      : `return ${start};`;
  return `@Override public int hashCode() { java.util.Objects.hash(${[...inherited, ...parts].join(', ')}); ${exact} }`;
}

function comparison(type: string, mine: string, theirs: string): string {
  if (type === 'float' || type === 'double')
    return `${type === 'float' ? 'Float' : 'Double'}.compare(${mine}, ${theirs}) == 0`;
  if (isPrimitive(type)) return `${mine} == ${theirs}`;
  return `${type.endsWith('[]') ? arrayMethod(type, 'equals') : 'java.util.Objects.equals'}(${mine}, ${theirs})`;
}

function hash(type: string, value: string): string {
  switch (type) {
    case 'boolean':
      return `(${value} ? 79 : 97)`;
    case 'long':
      return `Long.hashCode(${value})`;
    case 'float':
      return `Float.hashCode(${value})`;
    case 'double':
      return `Double.hashCode(${value})`;
    default:
      if (isPrimitive(type)) return value;
      return type.endsWith('[]')
        ? `${arrayMethod(type, 'hashCode')}(${value})`
        : `java.util.Objects.hashCode(${value})`;
  }
}
