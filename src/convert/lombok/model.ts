// Reads Lombok's annotations off the syntax, before any name is resolved.
import type * as J from '../../java/ast.js';
import { SourceError } from '../../text/diagnostic.js';
import { capitalize, valuesOf } from '../analysis/java-types.js';

/** The annotations that ktify expands, and the arguments of each that it understands. */
const SUPPORTED: Readonly<Record<string, readonly string[]>> = {
  Getter: ['value'],
  Setter: ['value'],
  Data: [],
  Value: [],
  NonNull: [],
  SneakyThrows: ['value'],
  NoArgsConstructor: ['access', 'staticName', 'force'],
  RequiredArgsConstructor: ['access', 'staticName'],
  AllArgsConstructor: ['access', 'staticName'],
  ToString: ['callSuper', 'exclude', 'of', 'includeFieldNames', 'onlyExplicitlyIncluded'],
  'ToString.Exclude': [],
  'ToString.Include': [],
  EqualsAndHashCode: ['callSuper', 'exclude', 'of', 'onlyExplicitlyIncluded'],
  'EqualsAndHashCode.Exclude': [],
  'EqualsAndHashCode.Include': [],
  Builder: ['toBuilder'],
  'Builder.Default': [],
  Slf4j: [],
  Log4j2: [],
  Log: [],
};

/** What `import lombok.*` brings besides. */
const OTHERS =
  /^(With|Singular|Cleanup|Synchronized|Locked|Generated|Delegate|Accessors|SuperBuilder|UtilityClass|FieldDefaults|NonFinal|Jacksonized|StandardException|FieldNameConstants|Tolerate|ExtensionMethod)$/;

export type Annotated = { annotations: J.Annotation[] };

export class Lombok {
  constructor(readonly unit: J.CompilationUnit) {}

  /** `ToString.Exclude`, or nothing if the annotation is not Lombok's. */
  nameOf({ typeNode }: J.Annotation): string | undefined {
    const written = this.text(typeNode);
    if (written.startsWith('lombok.')) return written.replace(/^([a-z0-9]+\.)+/, '');
    const [first = ''] = written.split('.');
    const { imports } = this.unit;
    const single = imports.find(
      ({ name, isWildcard }) => !isWildcard && name.endsWith(`.${first}`),
    );
    if (single)
      return single.name.startsWith('lombok.')
        ? single.name.replace(/^([a-z0-9]+\.)+/, '') + written.slice(first.length)
        : undefined;
    const isOnDemand = imports.some(({ name, isWildcard }) => isWildcard && /^lombok\b/.test(name));
    return isOnDemand && (Object.hasOwn(SUPPORTED, first) || OTHERS.test(first))
      ? written
      : undefined;
  }

  find(node: Annotated, name: string): J.Annotation | undefined {
    return node.annotations.find((annotation) => this.nameOf(annotation) === name);
  }

  /** Refuses an annotation, an argument or a placement that has no expansion here. */
  check(annotation: J.Annotation, holder: J.Node): void {
    const name = this.nameOf(annotation);
    if (!name) return;
    const unknown = annotation.args.find(
      (argument) => !SUPPORTED[name]?.includes(argument.name ?? 'value'),
    );
    const isOnMethod =
      holder.kind === 'MethodDecl' && name !== 'SneakyThrows' && name !== 'NonNull';
    if (SUPPORTED[name] && !unknown && !isOnMethod) return;
    const what =
      unknown && SUPPORTED[name]
        ? `@${name}(${unknown.name ?? 'value'})`
        : `@${name}${isOnMethod ? ' on a method or constructor' : ''}`;
    throw new SourceError(
      `Lombok's ${what} cannot be converted.`,
      annotation.start,
      'Run delombok on this file first.',
    );
  }

  /** The source text of each value of an argument, without quotes or qualifier. */
  values(annotation: J.Annotation | undefined, name: string): string[] | undefined {
    const value = annotation?.args.find((argument) => (argument.name ?? 'value') === name)?.value;
    const elements = value && valuesOf(value);
    return elements?.map((each) => this.text(each).replace(/^"|"$|^(lombok\.)?AccessLevel\./g, ''));
  }

  flag(annotation: J.Annotation | undefined, name: string): boolean {
    return this.values(annotation, name)?.[0] === 'true';
  }

  /** The modifier that an `AccessLevel` argument stands for; absent for `NONE`. */
  access(annotation: J.Annotation | undefined, name: string): string | undefined {
    const [level = 'PUBLIC'] = this.values(annotation, name) ?? [];
    if (level === 'NONE') return undefined;
    return level === 'PACKAGE' || level === 'MODULE' ? '' : level.toLowerCase();
  }

  text({ start, end }: J.Node): string {
    return this.unit.source.text.slice(start, end);
  }

  typeText(type: J.TypeNode | undefined): string {
    return type?.kind === 'ArrayTypeNode'
      ? `${this.typeText(type.element)}[]`
      : type
        ? this.text(type)
        : 'Object';
  }
}

export interface Field {
  readonly name: string;
  readonly type: string;
  readonly declaration: J.FieldDecl;
  readonly declarator: J.Declarator;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly isNonNull: boolean;
}

/** The class that members are generated for. */
export interface Target {
  readonly lombok: Lombok;
  readonly declaration: J.ClassDecl;
  readonly fields: readonly Field[];
  /** `Box<T>` */
  readonly selfType: string;
  /** `<T extends Number>`, or empty. */
  readonly typeParameters: string;
}

export function targetOf(lombok: Lombok, declaration: J.ClassDecl): Target {
  const fields = declaration.members.flatMap((member) =>
    member.kind !== 'FieldDecl'
      ? []
      : member.declarators.map((declarator) => ({
          name: declarator.name,
          type: lombok.typeText(declarator.typeNode),
          declaration: member,
          declarator,
          isStatic: member.modifiers.includes('static'),
          isFinal: member.modifiers.includes('final'),
          isNonNull: lombok.find(member, 'NonNull') !== undefined,
        })),
  );
  const list = (parts: string[]): string => (parts.length > 0 ? `<${parts.join(', ')}>` : '');
  const selfType = declaration.name + list(declaration.typeParameters.map(({ name }) => name));
  return {
    lombok,
    declaration,
    fields,
    selfType,
    typeParameters: list(declaration.typeParameters.map((each) => lombok.text(each))),
  };
}

export function declares({ declaration }: Target, name: string, arity: number): boolean {
  return declaration.members.some(
    (member) =>
      member.kind === 'MethodDecl' &&
      member.name.toLowerCase() === name.toLowerCase() &&
      member.parameters.length === arity,
  );
}

export const isPrimitive = (type: string): boolean =>
  /^(boolean|byte|short|char|int|long|float|double)$/.test(type);

export function accessorNames({ name, type }: Field): { getter: string; setter: string } {
  const isBoolean = type === 'boolean';
  const base = isBoolean && /^is[^a-z]/.test(name) ? name.slice(2) : capitalize(name);
  return { getter: `${isBoolean ? 'is' : 'get'}${base}`, setter: `set${base}` };
}

export const nullCheck = (name: string): string =>
  `if (${name} == null) throw new NullPointerException("${name} is marked non-null but is null");`;
