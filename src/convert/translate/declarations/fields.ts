// Fields as properties.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { cloneTree } from '../../../kotlin/walk.js';
import { SourceError } from '../../../text/diagnostic.js';
import { classCycles } from '../../analysis/flow/class-cycles.js';
import { earlyUsesOf } from '../../analysis/flow/early-reads.js';
import { hasJvmFields, isConst } from '../../analysis/members/constants.js';
import { isLazy } from '../../lombok/generated.js';
import {
  isDefaultValue,
  isStatic,
  ownVariableOf,
  unboxed,
  variableOf,
} from '../../program/java-types.js';
import { forEachOperand } from '../../program/method-references.js';
import { isInjected } from '../../frameworks/late-fields.js';
import { fieldAnnotations, keepTypeAnnotations } from './annotations.js';
import { asDeclared, translateValue } from '../expressions/coercion.js';
import { translateConstant } from '../expressions/constants.js';
import type { Context } from '../context.js';
import { standalone } from '../statements/hoisting.js';
import { defaultValue } from '../expressions/literals.js';
import { kotlinAnnotation, visibilityModifiers } from './modifiers.js';
import { convertPrimitive, promote } from '../expressions/numbers.js';
import { rawTypeOf } from './raw-fields.js';
import { carry, carryOnto } from '../trivia.js';
import { kotlinType, libraryCall } from '../types/types.js';
import { keepWildcards } from '../types/wildcards.js';

export function translateFields(context: Context, field: J.FieldDecl): K.Member[] {
  const members = field.declarators.flatMap((declarator): K.Member[] => {
    const { symbol } = declarator;
    return symbol
      ? [
          translateField(context, field, declarator, symbol),
          ...resetOf(context, declarator, symbol),
        ]
      : [];
  });
  return carryOnto(field, members);
}

/** kotlinc drops an initializer that repeats the default, even where code has already set the field. */
function resetOf(context: Context, { initializer }: J.Declarator, field: VariableSymbol): K.Init[] {
  if (!initializer || !isDefaultValue(initializer, field.type)) return [];
  if (!earlyUsesOf(context.analysis, field.owner).written.has(field)) return [];
  const symbol = context.symbols.of(field);
  const value = defaultValue(field.type.kind === 'primitive' ? field.type.name : undefined);
  return [
    { kind: 'Init', body: build.block([build.assignment(build.name(symbol.name, symbol), value)]) },
  ];
}

function translateField(
  context: Context,
  declaration: J.FieldDecl,
  declarator: J.Declarator,
  field: VariableSymbol,
): K.Property {
  const { fields } = context.analysis;
  const shape = context.inference.shapes.variable(field);
  const symbol = context.symbols.of(field);
  const property = build.property(
    field.modifiers.has('final') && fields.of(field) !== 'helper' ? 'val' : 'var',
    symbol.name,
    {
      symbol,
      modifiers: visibilityModifiers(context, field),
      typeRef: kotlinType(context, shape),
    },
  );
  const initializer = fields.of(field) === 'initializer' ? declarator.initializer : undefined;
  if (initializer && isLazy(declarator)) {
    const value = standalone(context, () => translateValue(context, initializer));
    property.delegate = libraryCall(context, 'kotlin.lazy', [], build.lambda([], [value]));
  } else if (
    initializer &&
    field.constant !== undefined &&
    context.at.isStatic &&
    isConst(context.analysis, field) &&
    !shape.nullable.value
  ) {
    property.modifiers.push('const');
    property.initializer = translateConstant(context, initializer, unboxed(field.type));
  } else if (initializer) {
    foldForwardReads(context, field, initializer);
    property.initializer = standalone(context, () =>
      asDeclared(context, initializer, translateValue(context, initializer)),
    );
  } else if (fields.of(field) !== 'constructor') {
    if (shape.kind === 'primitive') property.initializer = defaultValue(shape.name);
    else if (shape.nullable.value) property.initializer = build.nullLiteral();
    else property.modifiers.push('lateinit');
    if (
      property.modifiers.includes('lateinit') &&
      fields.of(field) === 'default' &&
      !isInjected(context.analysis, field)
    ) {
      context.note(
        declarator,
        `${field.name} is lateinit: it is not annotated nullable, so it is taken to be set before it is read.`,
      );
    }
  }
  const rawType = rawTypeOf(context, field);
  if (rawType && property.initializer) {
    property.typeRef = rawType;
    property.initializer = build.cast(property.initializer, cloneTree(rawType));
  }
  keepTypeAnnotations(context, property.typeRef, declarator.typeNode);
  if (needsExactSignature(context, field)) keepWildcards(context, property.typeRef, shape, true);
  property.annotations = [
    ...fieldAnnotations(context, declaration, field),
    ...jvmAnnotations(context, field, property),
  ];
  hideFromSerializers(context, declarator, field, property);
  if (symbol.name !== field.name && context.analysis.exposure.keeps(field, 'name')) {
    context.note(
      declarator,
      `The field ${field.name} is renamed ${symbol.name}, since Kotlin has a property of that name. Code that finds it by name, such as serialization, will miss it.`,
    );
  }
  return carry(declarator, property);
}

/** An injector sets it, or passes a parameter that a rule may merge with it. */
function needsExactSignature({ analysis }: Context, field: VariableSymbol): boolean {
  if (analysis.exposure.keeps(field, 'signature')) return true;
  return analysis.usage.writesOf(field).some(({ member, node }) => {
    const method = member?.kind === 'MethodDecl' ? member.symbol : undefined;
    const isCopy = node.kind === 'Assign' && variableOf(node.value)?.role === 'parameter';
    return isCopy && method !== undefined && analysis.exposure.keeps(method, 'signature');
  });
}

/** On the JVM an `internal` property has a public getter, which must not look like a bean's. */
function hideFromSerializers(
  context: Context,
  declarator: J.Declarator,
  field: VariableSymbol,
  property: K.Property,
): void {
  const { analysis } = context;
  if (isStatic(field) || analysis.visibilities.of(field) !== 'internal') return;
  const { exposure } = analysis;
  if (exposure.keeps(field, 'form') || !exposure.keeps(field.owner, 'members')) return;
  if (property.annotations.some(({ typeRef }) => typeRef.name === 'JvmField')) {
    const message = `${field.name} becomes a public field, which a serializer may write.`;
    return context.note(declarator, message);
  }
  // Some serializers read even a synthetic getter, so another name is better where one is free.
  const isNameFree =
    !/^(get|is)[A-Z]/.test(field.name) &&
    analysis.program.methodsNamed(field.owner, field.name).length === 0;
  const disguise = isNameFree
    ? kotlinAnnotation(context, 'kotlin.jvm.JvmName', [build.string(field.name)])
    : kotlinAnnotation(context, 'kotlin.jvm.JvmSynthetic');
  property.annotations.push({ ...disguise, target: 'get' });
}

function jvmAnnotations(
  context: Context,
  field: VariableSymbol,
  { modifiers }: K.Property,
): K.Annotation[] {
  const { boundary, names, visibilities } = context.analysis;
  const wanted: string[] = [];
  const isReadAsField =
    classCycles(context.analysis).members.has(field) || boundary.isUsedByJava(field);
  const hasAccessors =
    !modifiers.includes('const') &&
    !modifiers.includes('lateinit') &&
    visibilities.of(field) !== 'private';
  const isProtectedStatic = isStatic(field) && visibilities.of(field) === 'protected';
  const siblingsNeedIt = hasJvmFields(context.analysis, field.owner);
  if (
    hasAccessors &&
    (isReadAsField || siblingsNeedIt || isProtectedStatic || names.hasAccessorClash(field))
  )
    wanted.push('JvmField');
  if (field.modifiers.has('volatile')) wanted.push('Volatile');
  if (field.modifiers.has('transient')) wanted.push('Transient');
  return wanted.map((name) => kotlinAnnotation(context, `kotlin.jvm.${name}`));
}

/** Java reads the default value of a field that is declared further down; Kotlin refuses to. */
function foldForwardReads(context: Context, field: VariableSymbol, node: J.Node): void {
  if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return;
  const other = node.kind === 'FieldAccess' ? ownVariableOf(node) : undefined;
  const isSibling =
    other?.owner === field.owner && other.role === 'field' && isStatic(other) === isStatic(field);
  if (isSibling && other.constant === undefined && (other.declaration?.start ?? 0) > node.start) {
    const type = other.type.kind === 'primitive' ? other.type.name : undefined;
    if (
      node.kind === 'FieldAccess' &&
      !earlyUsesOf(context.analysis, field.owner).written.has(other)
    )
      return void context.replacements.set(node, () =>
        type
          ? convertPrimitive(defaultValue(promote(type)), promote(type), type)
          : build.cast(
              build.nullLiteral(),
              kotlinType(context, context.inference.shapes.variable(other), true),
            ),
      );
    throw new SourceError(
      `${other.name} is read before it is initialized.`,
      node.start,
      `Declare it above ${field.name}.`,
    );
  }
  forEachOperand(node, (child) => foldForwardReads(context, field, child));
}
