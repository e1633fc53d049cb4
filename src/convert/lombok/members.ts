// The Java text of the accessors, constructors and logger that Lombok would generate.
import type * as J from '../../java/ast.js';
import { SourceError } from '../../text/diagnostic.js';
import { capitalize } from '../program/java-types.js';
import { complete, makeLazy } from './generated.js';
import { declares, type Field, isPrimitive, type Target, writtenMethod } from './model.js';

/** The logger's class, the method that gives it, and whether that takes a name rather than a class. */
const LOGGERS: Readonly<Record<string, readonly [string, string, byName?: true]>> = {
  Slf4j: ['org.slf4j.Logger', 'org.slf4j.LoggerFactory.getLogger'],
  Log4j2: ['org.apache.logging.log4j.Logger', 'org.apache.logging.log4j.LogManager.getLogger'],
  Log4j: ['org.apache.log4j.Logger', 'org.apache.log4j.Logger.getLogger'],
  CommonsLog: ['org.apache.commons.logging.Log', 'org.apache.commons.logging.LogFactory.getLog'],
  Log: ['java.util.logging.Logger', 'java.util.logging.Logger.getLogger', true],
};

export function loggers({ lombok, declaration }: Target): string[] {
  return Object.entries(LOGGERS).flatMap(([name, [type, factory, byName]]) => {
    const annotation = lombok.find(declaration, name);
    if (!annotation) return [];
    const [topic] = annotation.args;
    const own = `${declaration.name}.class${byName ? '.getName()' : ''}`;
    const dot = factory.lastIndexOf('.');
    const call = `${lombok.imported(factory.slice(0, dot))}${factory.slice(dot)}(${topic ? lombok.text(topic.value) : own})`;
    const field = lombok.config.get('lombok.log.fieldName') ?? 'log';
    return [`private static final ${lombok.imported(type)} ${field} = ${call};`];
  });
}

function store(
  { lombok }: Target,
  { declaration, name, type, property }: Field,
  owner = 'this',
): string {
  return `${lombok.checkOf(declaration, property, type)} ${owner}.${name} = ${property};`;
}

const parameterOf = ({ lombok }: Target, { declaration, type, property }: Field): string =>
  `${lombok.copiedAnnotations(declaration)} ${type} ${property}`;

/** What `onMethod_` or `onParam_` puts on a field's accessor. */
function passedOn(
  { lombok, declaration }: Target,
  field: Field,
  name: string,
  key: 'onMethod' | 'onParam',
): string {
  return lombok.passedOn(
    lombok.find(field.declaration, name) ?? lombok.find(declaration, name),
    key,
  );
}

/** The access modifier of a field's generated method, or nothing if it gets none. */
export function accessOf(
  { lombok, declaration }: Target,
  field: Field,
  name: 'Getter' | 'Setter' | 'With',
): string | undefined {
  const implying = { Getter: ['Data', 'Value'], Setter: ['Data'], With: [] }[name];
  const own = lombok.find(field.declaration, name);
  if (own) return lombok.access(own, 'value');
  if (field.isStatic) return undefined;
  const shared = lombok.find(declaration, name);
  const isAsked = shared ?? implying.find((each) => lombok.find(declaration, each));
  return isAsked && lombok.access(shared, 'value');
}

export function accessors(target: Target): string[] {
  return target.fields.flatMap((field) => [
    ...getter(target, field),
    ...setter(target, field),
    ...wither(target, field),
  ]);
}

function getter(target: Target, field: Field): string[] {
  const access = accessOf(target, field, 'Getter');
  if (access === undefined || writtenMethod(target, field.getterNames, 0)) return [];
  if (field.isLazy) makeLazy(field.declarator);
  const modifiers = `${passedOn(target, field, 'Getter', 'onMethod')} ${target.lombok.nullnessOf(field.declaration)} ${access} ${field.isStatic ? 'static' : ''}`;
  return [`${modifiers} ${field.type} ${field.getter}() { return ${field.declarator.name}; }`];
}

function setter(target: Target, field: Field): string[] {
  const access = accessOf(target, field, 'Setter');
  if (access === undefined || field.isFinal || writtenMethod(target, field.setterNames, 1))
    return [];
  const modifiers = `${passedOn(target, field, 'Setter', 'onMethod')} ${access}`;
  const head = `${field.setter}(${passedOn(target, field, 'Setter', 'onParam')} ${parameterOf(target, field)})`;
  if (field.isStatic)
    return [
      `${modifiers} static void ${head} { ${store(target, field, target.declaration.name)} }`,
    ];
  return field.isChained
    ? [`${modifiers} ${target.selfType} ${head} { ${store(target, field)} return this; }`]
    : [`${modifiers} void ${head} { ${store(target, field)} }`];
}

function wither(target: Target, field: Field): string[] {
  const access = accessOf(target, field, 'With');
  const all = settableFields(target);
  const isFlag = field.type === 'boolean' && /^is[^a-z]/.test(field.property);
  const name = `with${isFlag ? field.property.slice(2) : capitalize(field.property)}`;
  if (access === undefined || !all.includes(field) || declares(target, name, 1)) return [];
  const { lombok, selfType } = target;
  const args = all.map((each) => (each === field ? field.property : `this.${each.name}`));
  const check = lombok.checkOf(field.declaration, field.property, field.type);
  const copy = `this.${field.name} == ${field.property} ? this : new ${selfType}(${args.join(', ')})`;
  const head = `${name}(${passedOn(target, field, 'With', 'onParam')} ${parameterOf(target, field)})`;
  return [
    `${passedOn(target, field, 'With', 'onMethod')} ${access} ${selfType} ${head} { ${check} return ${copy}; }`,
  ];
}

export function settableFields({ fields }: Target): Field[] {
  return fields.filter(
    ({ isStatic, isFinal, declarator }) => !isStatic && !(isFinal && declarator.initializer),
  );
}

/** `defaults` holds the initializers that `@Builder.Default` took off their fields. */
export function constructors(target: Target, defaults: ReadonlyMap<Field, string>): string[] {
  const { lombok, declaration } = target;
  const all = settableFields(target);
  const required = all.filter(
    (field) =>
      !field.declarator.initializer &&
      !defaults.has(field) &&
      (field.isFinal || lombok.isNonNull(field.declaration)),
  );
  const kinds = {
    NoArgsConstructor: [],
    RequiredArgsConstructor: required,
    AllArgsConstructor: all,
  };
  const asked = Object.entries(kinds).flatMap(([name, fields]) => {
    const annotation = lombok.find(declaration, name);
    if (!annotation) return [];
    const access = lombok.access(annotation, 'access');
    const factory = lombok.values(annotation, 'staticName')?.[0];
    return [{ fields, access, factory, annotations: lombok.passedOn(annotation, 'onConstructor') }];
  });
  const isWritten = declaration.members.some(
    (member) => member.kind === 'MethodDecl' && member.name === '<init>',
  );
  if (
    asked.length > 0 ||
    isWritten ||
    lombok.find(declaration, 'SuperBuilder') ||
    declaration.classKind === 'record'
  )
    return asked.flatMap((request) => constructor(target, request, defaults));

  const [value, data] = [lombok.find(declaration, 'Value'), lombok.find(declaration, 'Data')];
  const factory = lombok.values(value ?? data, 'staticConstructor')?.[0];
  // Lombok gives it package access, but on the JVM `internal` would be public too.
  if (lombok.find(declaration, 'Builder'))
    return constructor(target, { fields: all, access: 'public' }, defaults);
  if (value) return constructor(target, { fields: all, access: 'public', factory }, defaults);
  const isNeeded = data && (required.length > 0 || factory);
  return isNeeded
    ? constructor(target, { fields: required, access: 'public', factory }, defaults)
    : [];
}

interface ConstructorRequest {
  readonly fields: readonly Field[];
  readonly access: string | undefined;
  readonly factory?: string;
  readonly annotations?: string;
}

const defaultOf = (type: string): string =>
  type === 'boolean' ? 'false' : isPrimitive(type) ? `(${type}) 0` : 'null';

function constructor(
  target: Target,
  { fields, access, factory, annotations = '' }: ConstructorRequest,
  defaults: ReadonlyMap<Field, string>,
): string[] {
  if (access === undefined) return [];
  const { lombok, declaration, selfType, typeParameters } = target;
  const parameters = fields.map((field) => parameterOf(target, field)).join(', ');
  const others = settableFields(target).filter(
    (field) => !fields.includes(field) && (defaults.has(field) || field.isFinal),
  );
  const body = [
    ...fields.map((field) => store(target, field)),
    ...others.map(
      (field) => `this.${field.name} = ${defaults.get(field) ?? defaultOf(field.type)};`,
    ),
  ];
  const listsNames =
    lombok.config.get('lombok.anyConstructor.addConstructorProperties') === 'true' &&
    fields.length > 0 &&
    !factory;
  const names = listsNames
    ? `@java.beans.ConstructorProperties({${fields.map(({ name }) => `"${name}"`).join(', ')}})`
    : '';
  const modifier = factory || declaration.classKind === 'enum' ? 'private' : access;
  const text = `${annotations} ${names} ${modifier} ${declaration.name}(${parameters}) { ${body.join(' ')} }`;
  if (!factory) return [text];
  const creation = `return new ${selfType}(${fields.map(({ property }) => property).join(', ')});`;
  return [
    text,
    `${access} static ${typeParameters} ${selfType} ${factory}(${parameters}) { ${creation} }`,
  ];
}

/** The nested class or enum of `@FieldNameConstants`. */
export function fieldNames({ lombok, declaration, fields }: Target): string[] {
  const annotation = lombok.find(declaration, 'FieldNameConstants');
  const access = annotation && lombok.access(annotation, 'level');
  if (access === undefined) return [];
  const isOptIn = lombok.flag(annotation, 'onlyExplicitlyIncluded');
  const chosen = fields.filter(({ declaration: field }) => {
    if (lombok.find(field, 'FieldNameConstants.Exclude')) return false;
    const isUsual =
      !isOptIn && !field.modifiers.some((each) => each === 'static' || each === 'transient');
    return isUsual || lombok.find(field, 'FieldNameConstants.Include');
  });
  const isUpperCase = lombok.config.get('lombok.fieldNameConstants.uppercase') === 'true';
  const constantOf = ({ name }: Field): string =>
    isUpperCase ? name.replace(/(?<=[^A-Z])(?=[A-Z])/g, '_').toUpperCase() : name;
  const name =
    lombok.values(annotation, 'innerTypeName')?.[0] ??
    lombok.config.get('lombok.fieldNameConstants.innerTypeName') ??
    'Fields';
  const written = declaration.members.find(
    (each): each is J.ClassDecl => each.kind === 'ClassDecl' && each.name === name,
  );
  if (lombok.flag(annotation, 'asEnum')) {
    if (!written) return [`${access} enum ${name} { ${chosen.map(constantOf).join(', ')} }`];
    throw new SourceError(
      `Lombok's constants cannot be added to the written enum ${name}.`,
      written.start,
      'Run delombok on this file first.',
    );
  }
  const constants = chosen.map(
    (field) => `public static final String ${constantOf(field)} = "${field.name}";`,
  );
  if (!written) return [`${access} static final class ${name} { ${constants.join(' ')} }`];
  complete(written, constants);
  return [];
}
