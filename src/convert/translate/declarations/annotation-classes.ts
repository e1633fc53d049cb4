// Declarations of annotations: their elements become the properties of a primary constructor.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isClass, valuesOf } from '../../program/java-types.js';
import { isVarargElement } from '../../analysis/members/varargs.js';
import { qualifiedNameOf } from '../../frameworks/lookup.js';
import { annotationValue, translateAnnotations } from './annotations.js';
import type { Context } from '../context.js';
import { kotlinAnnotation } from './modifiers.js';
import { carry } from '../trivia.js';
import { builtInType, dottedName, kotlinType } from '../types/types.js';

const TARGETS: Readonly<Record<string, readonly string[]>> = {
  TYPE: ['CLASS'],
  ANNOTATION_TYPE: ['ANNOTATION_CLASS'],
  FIELD: ['FIELD'],
  METHOD: ['FUNCTION', 'PROPERTY_GETTER', 'PROPERTY_SETTER'],
  PARAMETER: ['VALUE_PARAMETER'],
  CONSTRUCTOR: ['CONSTRUCTOR'],
  LOCAL_VARIABLE: ['LOCAL_VARIABLE'],
  TYPE_PARAMETER: ['TYPE_PARAMETER'],
  TYPE_USE: ['TYPE', 'CLASS', 'TYPE_PARAMETER'],
  RECORD_COMPONENT: ['PROPERTY'],
};

const constantNames = ({ args }: J.Annotation): string[] =>
  valuesOf(args[0]?.value).flatMap((value) => ('name' in value ? value.name : []));

export function metaAnnotations(context: Context, declaration: J.ClassDecl): K.Annotation[] {
  const entry = (owner: string, name: string): K.Expr => build.member(build.name(owner), name);
  const retention = (name: string): K.Annotation =>
    kotlinAnnotation(context, 'kotlin.annotation.Retention', [entry('AnnotationRetention', name)]);
  const annotations = declaration.annotations.flatMap((annotation): K.Annotation[] => {
    switch (qualifiedNameOf(annotation)) {
      case 'java.lang.annotation.Retention': {
        const [policy = 'CLASS'] = constantNames(annotation);
        return policy === 'RUNTIME' ? [] : [retention(policy === 'CLASS' ? 'BINARY' : policy)];
      }
      case 'java.lang.annotation.Target': {
        const targets = new Set(constantNames(annotation).flatMap((name) => TARGETS[name] ?? []));
        return [
          kotlinAnnotation(
            context,
            'kotlin.annotation.Target',
            [...targets].map((name) => entry('AnnotationTarget', name)),
          ),
          ...javaTarget(context, constantNames(annotation)),
        ];
      }
      case 'java.lang.annotation.Documented':
        return [kotlinAnnotation(context, 'kotlin.annotation.MustBeDocumented')];
      case 'java.lang.annotation.Repeatable':
        return [
          kotlinAnnotation(
            context,
            'kotlin.jvm.JvmRepeatable',
            annotation.args.map(({ value }) => annotationValue(context, value, undefined)),
          ),
        ];
      default:
        return translateAnnotations(context, [annotation], declaration);
    }
  });
  // Kotlin retains an annotation at run time unless told otherwise; Java does not.
  const hasRetention = declaration.annotations.some(
    (each) => qualifiedNameOf(each) === 'java.lang.annotation.Retention',
  );
  return hasRetention ? annotations : [...annotations, retention('BINARY')];
}

/** Kotlin has no target for a package or a module, but keeps a Java `@Target` beside its own. */
function javaTarget(context: Context, names: readonly string[]): K.Annotation[] {
  if (names.every((name) => name in TARGETS)) return [];
  const args = names.map((name) => dottedName(`java.lang.annotation.ElementType.${name}`));
  const target = kotlinAnnotation(context, 'kotlin.annotation.Target', args);
  return [{ ...target, typeRef: build.namedType('java.lang.annotation.Target') }];
}

export function annotationElements(
  context: Context,
  elements: readonly MethodSymbol[],
): K.PrimaryConstructor | undefined {
  const parameters = elements.flatMap((element): K.Parameter[] => {
    const { declaration, returnType } = element;
    if (!declaration) return [];
    const isVararg = returnType.kind === 'array' && isVarargElement(element);
    const symbol = context.symbols.of(element);
    symbol.kind = 'property';
    const parameter = build.parameter(
      element.name,
      elementType(context, isVararg ? returnType.element : returnType),
      symbol,
    );
    parameter.binding = 'val';
    parameter.modifiers = isVararg ? ['vararg'] : [];
    parameter.annotations = translateAnnotations(context, declaration.annotations, declaration).map(
      (each) => ({ ...each, target: each.typeRef.symbol?.origin === 'kotlin' ? undefined : 'get' }),
    );
    parameter.defaultValue =
      declaration.defaultValue && annotationValue(context, declaration.defaultValue, returnType);
    return [carry(declaration, parameter)];
  });
  return parameters.length > 0
    ? { kind: 'PrimaryConstructor', modifiers: [], annotations: [], parameters }
    : undefined;
}

function elementType(context: Context, type: JavaType): K.Type {
  if (type.kind === 'array' && type.element.kind !== 'primitive')
    return builtInType(context, 'kotlin.Array', [elementType(context, type.element)]);
  const plain = kotlinType(context, context.inference.shapes.make(type, 'strict'));
  if (!isClass(type, 'java.lang.Class') || plain.kind !== 'NamedType') return plain;
  return {
    ...build.libraryType('kotlin.reflect.KClass', plain.args),
    importPath: 'kotlin.reflect.KClass',
  };
}
