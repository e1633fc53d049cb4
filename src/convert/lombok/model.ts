// Reads Lombok's annotations off the syntax, before any name is resolved.
import type * as J from '../../java/ast.js';
import { SourceError } from '../../text/diagnostic.js';
import { capitalize, simpleName, valuesOf } from '../program/java-types.js';
import { annotatedNullness, isNullnessAnnotation } from '../jdk/null-contracts.js';
import type { LombokConfig } from './config.js';
import { SUPPORTED, UNSUPPORTED } from './supported.js';
import type { Survey } from './survey.js';

export type Annotated = { annotations: J.Annotation[] };

export class Lombok {
  constructor(
    readonly unit: J.CompilationUnit,
    readonly config: LombokConfig,
    readonly survey: Survey,
  ) {}

  /** `ToString.Exclude`, or nothing if the annotation is not Lombok's. */
  nameOf({ typeNode }: J.Annotation): string | undefined {
    const written = dottedName(typeNode);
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
    return isOnDemand && (Object.hasOwn(SUPPORTED, first) || UNSUPPORTED.test(first))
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
    const isOnMethod = holder.kind === 'MethodDecl' && !suitsMethod(name, holder);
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

  /** `setting` is the key in `lombok.config` that applies when the argument is absent. */
  flag(annotation: J.Annotation | undefined, name: string, setting = ''): boolean {
    return /^(true|call)$/i.test(
      this.values(annotation, name)?.[0] ?? this.config.get(setting) ?? '',
    );
  }

  /** The text of the annotations whose simple names match. */
  annotationsLike({ annotations }: Annotated, names: Pick<RegExp, 'test'>): string {
    return annotations
      .filter((each) => !this.nameOf(each) && names.test(each.typeNode.name))
      .map((each) => this.text(each))
      .join(' ');
  }

  nullnessOf(node: Annotated): string {
    return this.annotationsLike(node, {
      test: (name) => isNullnessAnnotation(this.qualified(name)),
    });
  }

  /** For a field, Lombok takes any library's non-null annotation for its own. */
  isNonNull(node: Annotated): boolean {
    const names = node.annotations.map(({ typeNode }) => ({
      name: typeNode.qualifier ? dottedName(typeNode) : this.qualified(typeNode.name),
    }));
    return this.find(node, 'NonNull') !== undefined || annotatedNullness(names) === 'nonNull';
  }

  private qualified(name: string): string {
    return this.unit.imports.find((each) => each.name.endsWith(`.${name}`))?.name ?? '';
  }

  /** Those of a field that Lombok repeats on a parameter for it. */
  copiedAnnotations(node: Annotated): string {
    const listed = this.config.list('lombok.copyableAnnotations').map(simpleName);
    const copied = this.annotationsLike(node, { test: (name) => listed.includes(name) });
    return `${this.nullnessOf(node)} ${copied}`;
  }

  /** The annotations of `onConstructor_ = @A`, or of the older `onConstructor = @__(@A)`. */
  passedOn(
    annotation: J.Annotation | undefined,
    key: 'onConstructor' | 'onMethod' | 'onParam',
  ): string {
    return valuesOf(annotation?.args.find(({ name }) => name?.startsWith(key))?.value)
      .flatMap((each) =>
        each.kind === 'Annotation' && /^_+$/.test(each.typeNode.name)
          ? valuesOf(each.args[0]?.value)
          : [each],
      )
      .map((each) => this.text(each))
      .join(' ');
  }

  /** The statement that rejects null, if `@NonNull` asks for one. */
  checkOf(node: Annotated, name: string, type: string): string {
    if (!this.isNonNull(node) || isPrimitive(type)) return '';
    const isArgument = /^IllegalArgument/i.test(
      this.config.get('lombok.nonNull.exceptionType') ?? '',
    );
    // The message of a NullPointerException is not promised, and Kotlin checks a parameter itself.
    return isArgument
      ? `if (${name} == null) throw new IllegalArgumentException("${name} is marked non-null but is null");`
      : `java.util.Objects.requireNonNull(${name});`;
  }

  /** Imports a class that generated code names, so that it is imported with no classpath too. */
  imported(qualifiedName: string): string {
    const { imports, source } = this.unit;
    const name = simpleName(qualifiedName);
    if (imports.some((each) => each.name === qualifiedName)) return name;
    const isTaken = imports.some((each) => simpleName(each.name) === name);
    if (isTaken || new RegExp(`\\b${name}\\b`).test(source.text)) return qualifiedName;
    const flags = { isStatic: false, isWildcard: false, isModule: false };
    const start = imports.at(-1)?.end ?? 0;
    imports.push({ kind: 'ImportDecl', name: qualifiedName, start, end: start, ...flags });
    return name;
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

  /** Without the annotations of its arguments, which stay on the field. */
  typeText(type: J.TypeNode | undefined): string {
    if (type?.kind === 'ArrayTypeNode') return `${this.typeText(type.element)}[]`;
    if (type?.kind === 'WildcardTypeNode')
      return type.bound ? `? ${type.variance} ${this.typeText(type.bound)}` : '?';
    if (type?.kind !== 'NamedTypeNode')
      return type?.kind === 'PrimitiveTypeNode' ? type.name : 'Object';
    const args = type.args?.map((each) => `${this.nullnessOf(each)} ${this.typeText(each)}`.trim());
    const qualifier = type.qualifier ? `${this.typeText(type.qualifier)}.` : '';
    return qualifier + type.name + (args ? `<${args.join(', ')}>` : '');
  }
}

const dottedName = ({ qualifier, name }: J.NamedTypeNode): string =>
  qualifier ? `${dottedName(qualifier)}.${name}` : name;

function suitsMethod(annotation: string, { name, modifiers }: J.MethodDecl): boolean {
  if (annotation === 'Builder') return name === '<init>' || modifiers.includes('static');
  return /^(SneakyThrows|NonNull|Generated|Synchronized|Delegate)$/.test(annotation);
}

export interface Field {
  readonly name: string;
  readonly type: string;
  readonly declaration: J.FieldDecl;
  readonly declarator: J.Declarator;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  /** Its name without the prefix that `@Accessors` gives. */
  readonly property: string;
  readonly getter: string;
  readonly setter: string;
  /** Other names under which a written accessor takes the place of Lombok's. */
  readonly getterNames: readonly string[];
  readonly setterNames: readonly string[];
  readonly isLazy: boolean;
  /** Its setter returns the object. */
  readonly isChained: boolean;
}

/** The class that members are generated for. */
export interface Target {
  readonly lombok: Lombok;
  readonly declaration: J.ClassDecl;
  readonly fields: readonly Field[];
  /** `Outer.Box` */
  readonly qualifiedName: string;
  /** `Box<T>` */
  readonly selfType: string;
  /** `<T extends Number>`, or empty. */
  readonly typeParameters: string;
}

/** `outers` are the classes around it, the outermost first. */
export function targetOf(
  lombok: Lombok,
  declaration: J.ClassDecl,
  outers: readonly J.ClassDecl[],
): Target {
  const chain = [...outers, declaration];
  const qualifiedName = chain.flatMap(({ name }) => name || []).join('.');
  const fields = [...declaration.recordComponents.map(asField), ...declaration.members]
    .filter((member) => member.kind === 'FieldDecl')
    .flatMap((member) => member.declarators.map((each) => fieldOf(lombok, chain, member, each)))
    .filter(({ name }) => !name.startsWith('$'));
  const list = (parts: string[]): string => (parts.length > 0 ? `<${parts.join(', ')}>` : '');
  const selfType = declaration.name + list(declaration.typeParameters.map(({ name }) => name));
  return {
    lombok,
    declaration,
    fields,
    qualifiedName,
    selfType,
    typeParameters: list(declaration.typeParameters.map((each) => lombok.text(each))),
  };
}

export function declares(target: Target, name: string, arity: number): boolean {
  return writtenMethod(target, [name], arity) !== undefined;
}

/** Lombok ignores case here. */
export function writtenMethod(
  { declaration }: Target,
  names: readonly string[],
  arity: number,
): J.MethodDecl | undefined {
  return declaration.members.find(
    (member): member is J.MethodDecl =>
      member.kind === 'MethodDecl' &&
      names.some((name) => member.name.toLowerCase() === name.toLowerCase()) &&
      (member.parameters.at(-1)?.isVarargs
        ? arity >= member.parameters.length - 1
        : member.parameters.length === arity),
  );
}

export const isPrimitive = (type: string): boolean =>
  /^(boolean|byte|short|char|int|long|float|double)$/.test(type);

function asField({ name, typeNode, annotations, start, end }: J.Parameter): J.FieldDecl {
  const declarators: J.Declarator[] = [{ kind: 'Declarator', name, typeNode, start, end }];
  return {
    kind: 'FieldDecl',
    modifiers: ['private', 'final'],
    annotations,
    declarators,
    start,
    end,
  };
}

function fieldOf(
  lombok: Lombok,
  owners: readonly J.ClassDecl[],
  declaration: J.FieldDecl,
  declarator: J.Declarator,
): Field {
  const { name } = declarator;
  const type = lombok.typeText(declarator.typeNode);
  const option = (key: string): readonly string[] =>
    [...owners, declaration]
      .map((each) => lombok.values(lombok.find(each, 'Accessors'), key))
      .findLast(Boolean) ?? lombok.config.list(`lombok.accessors.${key}`);
  const property = withoutPrefix(name, option('prefix'));
  const isFluent = option('fluent')[0] === 'true';
  const isFlag = type === 'boolean' && lombok.config.get('lombok.getter.noIsPrefix') !== 'true';
  const base = isFlag && /^is[^a-z]/.test(property) ? property.slice(2) : capitalize(property);
  const bases =
    type === 'boolean' ? [capitalize(property), property.replace(/^is(?=[^a-z])/, '')] : [base];
  const named = (...prefixes: string[]): string[] =>
    isFluent ? [property] : prefixes.flatMap((prefix) => bases.map((each) => prefix + each));
  return {
    getterNames: type === 'boolean' ? named('is', 'get') : named('get'),
    setterNames: named('set'),
    isLazy: lombok.flag(lombok.find(declaration, 'Getter'), 'lazy'),
    name,
    type,
    declaration,
    declarator,
    isStatic: declaration.modifiers.includes('static'),
    isFinal: declaration.modifiers.includes('final'),
    property,
    getter: isFluent ? property : `${isFlag ? 'is' : 'get'}${base}`,
    setter: isFluent ? property : `set${base}`,
    isChained: (option('chain')[0] ?? String(isFluent)) === 'true',
  };
}

function withoutPrefix(name: string, prefixes: readonly string[]): string {
  const prefix = prefixes.find(
    (each) =>
      name.startsWith(each) && !(/[a-z]$/i.test(each) && /^[a-z]/.test(name.slice(each.length))),
  );
  return prefix ? name.charAt(prefix.length).toLowerCase() + name.slice(prefix.length + 1) : name;
}
