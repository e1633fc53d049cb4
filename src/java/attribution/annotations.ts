import type * as J from '../ast.js';
import type { AnnotationUse, ClassSymbol } from '../model/symbols.js';
import { UNKNOWN } from '../model/type-factory.js';
import type { JavaType } from '../model/types.js';
import { attributeAgainst } from './expressions.js';
import type { Scope } from './scope.js';
import { dottedName, lookUpTypeName, resolveType } from './type-nodes.js';

function elementType(owner: ClassSymbol | undefined, arg: J.AnnotationArgument): JavaType {
  const name = arg.name ?? 'value';
  const type = owner?.methods.find((method) => method.name === name)?.returnType ?? UNKNOWN;
  return type.kind === 'array' ? type.element : type;
}

export function attributeAnnotation(annotation: J.Annotation, scope: Scope): void {
  const type = resolveType(annotation.typeNode, scope);
  const owner = type.kind === 'class' ? type.symbol : undefined;
  for (const arg of annotation.args) {
    attributeAnnotationValue(arg.value, elementType(owner, arg), scope);
  }
}

export function attributeAnnotationValue(
  value: J.AnnotationValue,
  type: JavaType,
  scope: Scope,
): void {
  if (value.kind === 'Annotation') {
    attributeAnnotation(value, scope);
  } else if (value.kind === 'AnnotationArray') {
    for (const element of value.elements) attributeAnnotationValue(element, type, scope);
  } else {
    attributeAgainst(value, type.kind === 'array' ? type.element : type, scope);
  }
}

function namesIn(value: J.AnnotationValue): string[] {
  if (value.kind === 'AnnotationArray') return value.elements.flatMap(namesIn);
  return value.kind === 'Name' || value.kind === 'FieldAccess' ? [value.name] : [];
}

function annotationClass(annotation: J.Annotation, scope: Scope): ClassSymbol | undefined {
  const found = lookUpTypeName(annotation.typeNode, scope);
  return found?.kind === 'class' ? found : undefined;
}

function annotationUse(annotation: J.Annotation, scope: Scope): AnnotationUse {
  const found = lookUpTypeName(annotation.typeNode, scope);
  const enumValues = annotation.args.flatMap((arg) => {
    const type = elementType(found?.kind === 'class' ? found : undefined, arg);
    const mayBeEnum = type.kind === 'class' ? type.symbol.classKind === 'enum' : type === UNKNOWN;
    return mayBeEnum ? namesIn(arg.value) : [];
  });
  const qualifiedName = found?.kind === 'typeParameter' ? undefined : found?.qualifiedName;
  return { name: qualifiedName ?? dottedName(annotation.typeNode), enumValues };
}

function isOnlyForTypes(symbol: ClassSymbol | undefined): boolean {
  const target = symbol?.annotations.find(({ name }) => name === 'java.lang.annotation.Target');
  return target?.enumValues.every((value) => value.startsWith('TYPE_')) ?? false;
}

/** The annotations of a declaration, with those on the outermost type of its `typeNode`. */
export function annotationUses(
  annotations: readonly J.Annotation[],
  scope: Scope,
  typeNode?: J.TypeNode,
): AnnotationUse[] {
  // In `@Nullable String[] names`, a type annotation is about the elements.
  const own =
    typeNode?.kind === 'ArrayTypeNode'
      ? annotations.filter((annotation) => !isOnlyForTypes(annotationClass(annotation, scope)))
      : annotations;
  return [...own, ...(typeNode?.annotations ?? [])].map((each) => annotationUse(each, scope));
}
