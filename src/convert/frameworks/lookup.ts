// Finds what the framework tables say of an annotation, a call or a file.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MemberSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { cached, classOf, simpleName, typeOf, valuesOf } from '../program/java-types.js';
import { isNullnessAnnotation } from '../jdk/null-contracts.js';
import { ROLES, type CallRole, type Framework, type Role } from './framework.js';
import { FRAMEWORKS } from './registry.js';

const COMPILE_TIME_ANNOTATIONS =
  /^(Override|SuppressWarnings|SuppressLint|SafeVarargs|Deprecated|FunctionalInterface)$/;

export const isIn = ({ packages }: Framework, qualifiedName: string): boolean =>
  packages.some((prefix) => qualifiedName.startsWith(prefix));

const mayBeIn = (framework: Framework, name: string): boolean =>
  !name.includes('.') || isIn(framework, name);

export function hasRole(annotationName: string, role: Role): boolean {
  const name = simpleName(annotationName);
  return FRAMEWORKS.some((each) => each[role]?.includes(name) && mayBeIn(each, annotationName));
}

/** Some table says what this annotation makes its framework do. */
export function hasAnyRole(annotationName: string): boolean {
  return ROLES.some((role) => hasRole(annotationName, role));
}

/** Directly, or through an annotation of the project's that carries one. */
export function has(symbol: MemberSymbol, role: Role): boolean {
  return hasAnnotationThat(symbol, (name) => hasRole(name, role));
}

export function hasAnnotationThat(symbol: MemberSymbol, test: (name: string) => boolean): boolean {
  if (symbol.annotations.length === 0) return false;
  const carriers = new Set([symbol]);
  for (const carrier of carriers) {
    if (carrier.annotations.some(({ name }) => test(name))) return true;
    for (const { typeNode } of writtenAnnotations(carrier)) {
      const type = classOf(typeNode.type);
      if (type?.declaration) carriers.add(type);
    }
  }
  return false;
}

export const isForRunTime = (annotationName: string): boolean =>
  !COMPILE_TIME_ANNOTATIONS.test(simpleName(annotationName)) &&
  !isNullnessAnnotation(annotationName);

const fieldAnnotations = new WeakMap<ClassSymbol, Map<J.Node, readonly J.Annotation[]>>();

export function writtenAnnotations(symbol: MemberSymbol): readonly J.Annotation[] {
  const { declaration } = symbol;
  if (!declaration || symbol.annotations.length === 0) return [];
  if (declaration.kind !== 'Declarator') return declaration.annotations;
  if (symbol.kind !== 'variable') return [];
  const byDeclarator = cached(fieldAnnotations, symbol.owner, () => {
    const fields = symbol.owner.declaration?.members.filter((each) => each.kind === 'FieldDecl');
    return new Map(
      fields?.flatMap(({ declarators, annotations }) =>
        declarators.map((each) => [each, annotations] as const),
      ),
    );
  });
  return byDeclarator.get(declaration) ?? [];
}

export function qualifiedNameOf({ typeNode }: J.Annotation): string {
  return nameOfType(typeOf(typeNode)) ?? typeNode.name;
}

/** Qualified, if anything tells its package. */
export function nameOfType(type: JavaType | undefined): string | undefined {
  return type?.kind === 'unknown'
    ? (type.qualifiedName ?? type.name)
    : classOf(type)?.qualifiedName;
}

/** Each value of an argument: a constant as text, a class by its simple name. */
export function textsOf({ args }: J.Annotation, argument: string): string[] {
  const given = args.find(({ name = 'value' }) => name === argument);
  return valuesOf(given?.value).map((value) => {
    if (value.kind === 'ClassLiteral') return simpleName(nameOfType(value.typeNode.type) ?? '');
    return 'constant' in value && value.constant !== undefined ? String(value.constant) : '?';
  });
}

/** Its annotation's arguments allow the framework to supply nothing. */
export function mayBeOmitted(symbol: MemberSymbol): boolean {
  return writtenAnnotations(symbol).some((annotation) => {
    const name = qualifiedNameOf(annotation);
    const omissions = FRAMEWORKS.flatMap((each) => (mayBeIn(each, name) && each.omissions) || []);
    return omissions.some(
      ({ annotations, argument, value, unless }) =>
        annotations.includes(simpleName(name)) &&
        textsOf(annotation, argument).some((text) => value.test(text)) &&
        !annotation.args.some((each) => unless !== undefined && each.name === unless),
    );
  });
}

const callRoles = new Map<string, CallRole[]>();

/** By name alone, since projects wrap these methods in their own of the same name. */
export function rolesOfCall(name: string): readonly CallRole[] {
  return cached(callRoles, name, () =>
    (['mocks', 'mocksStatics', 'names', 'reads', 'writes'] as const).filter((role) =>
      FRAMEWORKS.some(({ calls }) => calls?.[role]?.test(name)),
    ),
  );
}

/** Whether the annotation is a known framework's, which gives it a `@Target` unless it is `untargeted`. */
export function isKnownAnnotation(name: string, unit: J.CompilationUnit): boolean {
  if (name.includes('.')) return FRAMEWORKS.some((framework) => isIn(framework, name));
  const packages = unit.imports.filter((each) => each.isWildcard && !each.name.startsWith('java.'));
  return (
    packages.length > 0 &&
    packages.every((each) => FRAMEWORKS.some((framework) => isIn(framework, `${each.name}.`)))
  );
}

const imported = new WeakMap<J.CompilationUnit, Framework[]>();

export function frameworksOf(unit: J.CompilationUnit | undefined): readonly Framework[] {
  if (!unit) return [];
  return cached(imported, unit, () =>
    FRAMEWORKS.filter((framework) => unit.imports.some(({ name }) => isIn(framework, `${name}.`))),
  );
}

export function simpleNameOfType(type: JavaType | undefined): string {
  return simpleName(nameOfType(type) ?? '');
}
