// The Java text of Lombok's `equals`, `hashCode` and `toString`, which give the values that its own do.
import type * as J from '../../java/ast.js';
import { accessorNames, declares, isPrimitive, type Field, type Target } from './model.js';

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
      lombok.flag(annotation, 'onlyExplicitlyIncluded') ||
      excluded.includes(field.name)
    )
      return false;
    if (name === 'EqualsAndHashCode' && field.declaration.modifiers.includes('transient'))
      return false;
    return !lombok.find(field.declaration, `${name}.Exclude`);
  });
}

/** Lombok reads through a getter that the class wrote itself. */
function read(target: Target, field: Field): string {
  const { getter } = accessorNames(field);
  return declares(target, getter, 0) ? `${getter}()` : field.name;
}

const arrayMethod = (type: string, name: string): string =>
  `java.util.Arrays.${isPrimitive(type.slice(0, -2)) ? name : `deep${name.charAt(0).toUpperCase()}${name.slice(1)}`}`;

export function toStringMethod(target: Target, qualifiedName: string): string[] {
  const request = requested(target, 'ToString');
  if (!request || declares(target, 'toString', 0)) return [];
  const { lombok } = target;
  const annotation = request === true ? undefined : request;
  const isNamed = lombok.values(annotation, 'includeFieldNames')?.[0] !== 'false';
  const parts = chosenFields(target, 'ToString', annotation).map((field) => {
    const value = field.type.endsWith('[]')
      ? `${arrayMethod(field.type, 'toString')}(${read(target, field)})`
      : read(target, field);
    return `${isNamed ? `${field.name}=` : ''}" + ${value} + "`;
  });
  if (lombok.flag(annotation, 'callSuper')) parts.unshift('super=" + super.toString() + "');
  return [`@Override public String toString() { return "${qualifiedName}(${parts.join(', ')})"; }`];
}

export function equalityMethods(target: Target, isSubclassable: boolean): string[] {
  const request = requested(target, 'EqualsAndHashCode');
  if (!request || declares(target, 'equals', 1) || declares(target, 'hashCode', 0)) return [];
  const { lombok, declaration } = target;
  const annotation = request === true ? undefined : request;
  const rank = ({ type }: Field): number => (isPrimitive(type) ? 0 : BOXES.test(type) ? 1 : 2);
  const fields = chosenFields(target, 'EqualsAndHashCode', annotation).sort(
    (a, b) => rank(a) - rank(b),
  );
  const callsSuper = lombok.flag(annotation, 'callSuper');
  const stars = declaration.typeParameters.map(() => '?').join(', ');
  const self = declaration.name + (stars && `<${stars}>`);
  const asksOther = isSubclassable || declaration.superclass !== undefined;
  const tests = [
    `other instanceof ${self} that`,
    ...(asksOther ? ['that.canEqual(this)'] : []),
    ...(callsSuper ? ['super.equals(other)'] : []),
    ...fields.map((field) =>
      comparison(field.type, `this.${read(target, field)}`, `that.${read(target, field)}`),
    ),
  ];
  const steps = fields.map(
    (field) => `result = result * 59 + ${hash(field.type, `this.${read(target, field)}`)};`,
  );
  return [
    `@Override public boolean equals(Object other) { return ${tests.join(' && ')}; }`,
    ...(asksOther && !declares(target, 'canEqual', 1)
      ? [`protected boolean canEqual(Object other) { return other instanceof ${self}; }`]
      : []),
    `@Override public int hashCode() { int result = ${callsSuper ? 'super.hashCode()' : '1'}; ${steps.join(' ')} return result; }`,
  ];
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
        : `(${value} == null ? 43 : ${value}.hashCode())`;
  }
}
