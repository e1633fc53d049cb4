// The Java text of the accessors, constructors, builder and logger that Lombok would generate.
import {
  accessorNames,
  declares,
  isPrimitive,
  nullCheck,
  type Field,
  type Target,
} from './model.js';

const LOGGERS: Readonly<Record<string, (owner: string) => string>> = {
  Slf4j: (owner) => `org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(${owner}.class)`,
  Log4j2: (owner) =>
    `org.apache.logging.log4j.Logger log = org.apache.logging.log4j.LogManager.getLogger(${owner}.class)`,
  Log: (owner) =>
    `java.util.logging.Logger log = java.util.logging.Logger.getLogger(${owner}.class.getName())`,
};

export function loggers({ lombok, declaration }: Target): string[] {
  return Object.entries(LOGGERS).flatMap(([name, field]) =>
    lombok.find(declaration, name) ? `private static final ${field(declaration.name)};` : [],
  );
}

const store = (field: Field, owner = 'this'): string =>
  `${field.isNonNull && !isPrimitive(field.type) ? nullCheck(field.name) : ''} ${owner}.${field.name} = ${field.name};`;

export function accessors(target: Target): string[] {
  const { lombok, declaration } = target;
  const has = (name: string): boolean => lombok.find(declaration, name) !== undefined;
  const accessFor = (field: Field, name: string, isImplied: boolean): string | undefined => {
    const annotation =
      lombok.find(field.declaration, name) ??
      (field.isStatic ? undefined : lombok.find(declaration, name));
    return annotation || (isImplied && !field.isStatic)
      ? lombok.access(annotation, 'value')
      : undefined;
  };
  return target.fields.flatMap((field) => {
    const { getter, setter } = accessorNames(field);
    const [kind, owner] = field.isStatic ? ['static', declaration.name] : ['', 'this'];
    const reader = accessFor(field, 'Getter', has('Data') || has('Value'));
    const writer = field.isFinal ? undefined : accessFor(field, 'Setter', has('Data'));
    return [
      ...(reader === undefined || declares(target, getter, 0)
        ? []
        : [`${reader} ${kind} ${field.type} ${getter}() { return ${field.name}; }`]),
      ...(writer === undefined || declares(target, setter, 1)
        ? []
        : [
            `${writer} ${kind} void ${setter}(${field.type} ${field.name}) { ${store(field, owner)} }`,
          ]),
    ];
  });
}

const defaultOf = (type: string): string =>
  type === 'boolean' ? 'false' : isPrimitive(type) ? `(${type}) 0` : 'null';

/** `defaults` holds the initializers that `@Builder.Default` took off their fields. */
export function constructors(target: Target, defaults: ReadonlyMap<Field, string>): string[] {
  const { lombok, declaration, selfType, typeParameters } = target;
  const own = target.fields.filter(({ isStatic }) => !isStatic);
  const required = own.filter(
    (field) =>
      !field.declarator.initializer && !defaults.has(field) && (field.isFinal || field.isNonNull),
  );
  const all = settableFields(target);
  const make = (
    fields: readonly Field[],
    access: string | undefined,
    factory?: string,
  ): string[] => {
    const parameters = fields.map(({ type, name }) => `${type} ${name}`).join(', ');
    const others = all.filter(
      (field) => !fields.includes(field) && (defaults.has(field) || field.isFinal),
    );
    const body = [
      ...fields.map((field) => store(field)),
      ...others.map(
        (field) => `this.${field.name} = ${defaults.get(field) ?? defaultOf(field.type)};`,
      ),
    ];
    const modifier = factory || declaration.classKind === 'enum' ? 'private' : access;
    const constructor = `${modifier} ${declaration.name}(${parameters}) { ${body.join(' ')} }`;
    if (access === undefined) return [];
    const creation = `return new ${selfType}(${fields.map(({ name }) => name).join(', ')});`;
    return factory
      ? [
          constructor,
          `${access} static ${typeParameters} ${selfType} ${factory}(${parameters}) { ${creation} }`,
        ]
      : [constructor];
  };
  const kinds = {
    NoArgsConstructor: [],
    RequiredArgsConstructor: required,
    AllArgsConstructor: all,
  };
  const explicit = Object.entries(kinds).flatMap(([name, fields]) => {
    const annotation = lombok.find(declaration, name);
    return annotation
      ? make(
          fields,
          lombok.access(annotation, 'access'),
          lombok.values(annotation, 'staticName')?.[0],
        )
      : [];
  });
  if (
    explicit.length > 0 ||
    declaration.members.some((member) => member.kind === 'MethodDecl' && member.name === '<init>')
  )
    return explicit;
  if (lombok.find(declaration, 'Builder')) return make(all, '');
  if (lombok.find(declaration, 'Value')) return make(all, 'public');
  return lombok.find(declaration, 'Data') && required.length > 0 ? make(required, 'public') : [];
}

function settableFields({ fields }: Target): Field[] {
  return fields.filter(
    ({ isStatic, isFinal, declarator }) => !isStatic && !(isFinal && declarator.initializer),
  );
}

export function builder(target: Target, defaults: ReadonlyMap<Field, string>): string[] {
  const { lombok, declaration, selfType, typeParameters } = target;
  const annotation = lombok.find(declaration, 'Builder');
  if (!annotation) return [];
  const fields = settableFields(target);
  const name = `${declaration.name}Builder`;
  const type = name + selfType.slice(declaration.name.length);
  const members = fields.flatMap((field) => [
    `private ${field.type} ${field.name};`,
    ...(defaults.has(field) ? [`private boolean ${field.name}Set;`] : []),
  ]);
  const setters = fields.map(
    (field) =>
      `public ${type} ${field.name}(${field.type} ${field.name}) { ${store(field)} ${defaults.has(field) ? `${field.name}Set = true;` : ''} return this; }`,
  );
  const args = fields.map((field) =>
    defaults.has(field)
      ? `${field.name}Set ? ${field.name} : (${defaults.get(field)})`
      : field.name,
  );
  const build = `public ${selfType} build() { return new ${selfType}(${args.join(', ')}); }`;
  const copies = fields.map((field) => `.${field.name}(${field.name})`).join('');
  return [
    `public static ${typeParameters} ${type} builder() { return new ${type}(); }`,
    ...(lombok.flag(annotation, 'toBuilder')
      ? [`public ${type} toBuilder() { return new ${type}()${copies}; }`]
      : []),
    `public static class ${name}${typeParameters} { ${members.join('\n')}\n\n${[...setters, build].join('\n\n')} }`,
  ];
}
