// Uses of annotations.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MemberSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { cloneTree } from '../../../kotlin/walk.js';
import {
  classOf,
  hasAnnotation,
  isString,
  simpleName,
  typeOf,
  unboxed,
  UNKNOWN_TYPE,
  valuesOf,
} from '../../program/java-types.js';
import {
  hasRole,
  isForRunTime,
  isIn,
  isKnownAnnotation,
  qualifiedNameOf,
} from '../../frameworks/lookup.js';
import { FRAMEWORKS } from '../../frameworks/registry.js';
import { isArrayElement } from '../../frameworks/unresolved.js';
import { isNullnessAnnotation } from '../../jdk/null-contracts.js';
import { kotlinClassLiteral } from '../expressions/casts.js';
import { translateConstant } from '../expressions/constants.js';
import type { Context } from '../context.js';
import { translateExpr } from '../expressions/expressions.js';
import { kotlinAnnotation } from './modifiers.js';
import { carry } from '../trivia.js';
import { dottedName, kotlinType } from '../types/types.js';
import { isRetainedAtRunTime } from '../../exposure/annotations.js';

/** Kotlin says these with its syntax. */
const IMPLIED = new Set([
  'java.lang.Override',
  'java.lang.FunctionalInterface',
  'java.lang.SafeVarargs',
  'java.io.Serial',
]);

const SUPPRESSIONS: Readonly<Record<string, string>> = {
  unchecked: 'UNCHECKED_CAST',
  deprecation: 'DEPRECATION',
  removal: 'DEPRECATION',
  unused: 'unused',
};

/** `declaration` supplies the Javadoc from which a deprecation takes its message. */
export function translateAnnotations(
  context: Context,
  annotations: readonly J.Annotation[],
  declaration?: J.Node,
  carrier?: MemberSymbol,
): K.Annotation[] {
  const isReadAtRunTime = carrier && context.analysis.exposure.keeps(carrier, 'annotations');
  return annotations.flatMap((annotation) => {
    const name = qualifiedNameOf(annotation);
    if (isReadAtRunTime && isNullnessAnnotation(name) && isVisibleOnDeclaration(annotation))
      return [translateAnnotation(context, annotation)];
    if (IMPLIED.has(name) || isNullnessAnnotation(name)) return [];
    if (name === 'java.lang.SuppressWarnings') return suppression(context, annotation);
    if (name === 'java.lang.Deprecated')
      return [
        carry(
          annotation,
          kotlinAnnotation(context, 'kotlin.Deprecated', [
            build.string(deprecationMessage(declaration)),
          ]),
        ),
      ];
    return [translateAnnotation(context, annotation)];
  });
}

/** Injectors and mappers take such a `@Nullable` for "optional", and cannot see Kotlin's `?`. */
function isVisibleOnDeclaration({ typeNode }: J.Annotation): boolean {
  const type = classOf(typeNode.type);
  if (!type || !isRetainedAtRunTime(type)) return false;
  return !type.annotations.some(({ enumValues }) => enumValues.includes('TYPE_USE'));
}

function suppression(context: Context, annotation: J.Annotation): K.Annotation[] {
  const names = valuesOf(annotation.args[0]?.value).flatMap((value) =>
    'constant' in value ? (SUPPRESSIONS[String(value.constant)] ?? []) : [],
  );
  if (names.length === 0) return [];
  return [
    carry(
      annotation,
      kotlinAnnotation(
        context,
        'kotlin.Suppress',
        [...new Set(names)].map((name) => build.string(name)),
      ),
    ),
  ];
}

function deprecationMessage(declaration: J.Node | undefined): string {
  const source = declaration?.leading?.findLast(({ style }) => style === 'doc')?.text ?? '';
  const tag = /@deprecated\b([\s\S]*?)(?=\n\s*\*\s*@|\*\/)/.exec(source)?.[1] ?? '';
  const text = tag
    .replace(/\n\s*\*/g, ' ')
    .replace(/[[\]`]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  const [sentence] = text.split(/(?<=\.)\s(?=[A-Z])/);
  return (
    (text.length <= 90 ? text : sentence && sentence.length <= 90 ? sentence : '') ||
    'Deprecated in Java'
  );
}

export function translateAnnotation(context: Context, annotation: J.Annotation): K.Annotation {
  const type = typeOf(annotation.typeNode);
  const typeRef = kotlinType(context, context.inference.shapes.make(type, 'strict')) as K.NamedType;
  return carry(
    annotation,
    build.annotation(typeRef, annotationArguments(context, annotation, classOf(type))),
  );
}

const SOME_ARRAY: JavaType = { kind: 'array', element: UNKNOWN_TYPE };

function annotationArguments(
  context: Context,
  annotation: J.Annotation,
  symbol: ClassSymbol | undefined,
): K.Argument[] {
  const [first] = symbol?.methods ?? [];
  const isPositional =
    !symbol || !context.analysis.boundary.isConverted(symbol) || first?.name === 'value';
  return annotation.args.flatMap((argument) => {
    const name = argument.name ?? 'value';
    const isArray = !symbol && isArrayElement(annotation, name, context.unit);
    const type = isArray
      ? SOME_ARRAY
      : symbol?.methods.find((element) => element.name === name)?.returnType;
    const isBare = name === 'value' && isPositional && argument === annotation.args[0];
    // Kotlin takes an array called `value` as varargs.
    const isListed =
      isBare && (type?.kind === 'array' || argument.value.kind === 'AnnotationArray');
    if (isListed && valuesOf(argument.value).length > 0) {
      const element = type?.kind === 'array' ? type.element : undefined;
      return valuesOf(argument.value).map((value) =>
        build.argument(annotationValue(context, value, element)),
      );
    }
    return [
      carry(
        argument,
        build.argument(
          annotationValue(context, argument.value, type),
          isBare && !isListed ? undefined : name,
        ),
      ),
    ];
  });
}

export function annotationValue(
  context: Context,
  value: J.AnnotationValue,
  type: JavaType | undefined,
): K.Expr {
  if (type?.kind === 'array' || value.kind === 'AnnotationArray') {
    const element = type?.kind === 'array' ? type.element : undefined;
    const node: K.Expr = {
      kind: 'CollectionLiteral',
      elements: valuesOf(value).map((each) => annotationValue(context, each, element)),
    };
    return value.kind === 'AnnotationArray' ? carry(value, node) : node;
  }
  if (value.kind === 'Annotation') {
    const { typeRef, args } = translateAnnotation(context, value);
    const callee = dottedName(typeRef.name, typeRef.importPath);
    return carry(value, build.call(callee, args));
  }
  if (value.kind === 'ClassLiteral') {
    const literal = typeOf(value.typeNode);
    const isBox = literal.kind === 'class' && unboxed(literal) !== undefined;
    if (!isBox) return carry(value, kotlinClassLiteral(context, literal, value.start));
    return {
      kind: 'CallableReference',
      receiver: build.namedType(literal.symbol.qualifiedName),
      name: 'class',
    };
  }
  const isConstant = value.constant !== undefined && (isString(value.type) || unboxed(value.type));
  return isConstant
    ? translateConstant(context, value, unboxed(type) ?? unboxed(value.type))
    : translateExpr(context, value);
}

/** `List<@NotBlank String>`: a validator reads the annotations of type arguments. */
export function keepTypeAnnotations(
  context: Context,
  typeRef: K.Type | undefined,
  written: J.TypeNode | undefined,
): void {
  if (typeRef?.kind !== 'NamedType' || written?.kind !== 'NamedTypeNode') return;
  written.args?.forEach((argument, index) => {
    const inner = typeRef.args[index]?.typeRef;
    const kept = argument.annotations.filter((each) => isForRunTime(qualifiedNameOf(each)));
    keepTypeAnnotations(context, inner, argument);
    if (!inner || kept.length === 0) return;
    inner.annotations = kept.map((each) => translateAnnotation(context, each));
    context.note(
      argument,
      'kotlinc writes the annotations of a type argument only with -Xemit-jvm-type-annotations.',
    );
  });
}

/** Without a target, Kotlin puts an annotation on the property wherever its class allows that. */
export function fieldAnnotations(
  context: Context,
  declaration: J.FieldDecl,
  field: MemberSymbol,
): K.Annotation[] {
  return declaration.annotations.flatMap((annotation) => {
    const translated = translateAnnotations(context, [annotation], declaration, field);
    if (!allowsProperty(context, annotation)) return translated;
    return translated.map((each) => ({ ...each, target: 'field' }));
  });
}

function allowsProperty({ analysis, unit }: Context, annotation: J.Annotation): boolean {
  const name = qualifiedNameOf(annotation);
  const symbol = classOf(annotation.typeNode.type);
  if (!isForRunTime(name) && !isNullnessAnnotation(name)) return false;
  if (symbol) return analysis.boundary.isConverted(symbol) || !hasAnnotation(symbol, 'Target');
  return !isKnownAnnotation(name, unit) || hasRole(name, 'untargeted');
}

const USE_SITES = { PARAMETER: 'param', FIELD: 'field', METHOD: 'get' };

/** Java repeats the annotation of a record's component on every element that its class allows. */
export function componentAnnotations(context: Context, component: J.Parameter): K.Annotation[] {
  return component.annotations.flatMap((annotation) => {
    const translated = translateAnnotations(context, [annotation]);
    const targets = isForRunTime(qualifiedNameOf(annotation)) ? componentTargets(annotation) : [];
    const [first] = translated;
    if (!first || targets.length === 0) return translated;
    return targets.map((target, index) => ({
      ...(index === 0 ? first : { ...cloneTree(first), leading: undefined, trailing: undefined }),
      target,
    }));
  });
}

function componentTargets(annotation: J.Annotation): readonly string[] {
  const name = qualifiedNameOf(annotation);
  const read = FRAMEWORKS.find(
    (each) => each.componentTargets && isIn(each, name),
  )?.componentTargets;
  const symbol = classOf(annotation.typeNode.type);
  if (!symbol) return read ?? [];
  const declared = symbol.annotations.find((each) => simpleName(each.name) === 'Target');
  const allowed = Object.entries(USE_SITES)
    .filter(([element]) => declared?.enumValues.includes(element) ?? true)
    .map(([, target]) => target);
  return allowed;
}
