// Records. One whose constructor only checks its arguments is a data class; one that changes them
// needs properties assigned in `init`, and so its own `equals` and `hashCode`.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import { delegationOf } from '../../analysis/flow/field-initialization.js';
import { accessedComponent } from '../../analysis/members/member-names.js';
import { componentAnnotations, keepTypeAnnotations, translateAnnotations } from './annotations.js';
import { read, syntheticFunction, syntheticParameter } from './bridges.js';
import { constructorModifiers } from './constructors.js';
import type { Context } from '../context.js';
import { parameterCopies } from '../statements/locals.js';
import { translateParameters } from './methods.js';
import { kotlinAnnotation, visiblyOverridden } from './modifiers.js';
import { primitiveType } from '../expressions/numbers.js';
import { checkedType } from '../expressions/patterns.js';
import { localReference } from '../expressions/references.js';
import { translateBlock } from '../statements/statements.js';
import { carry } from '../trivia.js';
import { builtInType, kotlinType, libraryMethod } from '../types/types.js';

export function canonicalConstructor(record: ClassSymbol): MethodSymbol | undefined {
  return record.constructors.find((each) => delegationOf(each)?.target !== 'this');
}

/** Adds to `node`, whose members are those that the record declares besides its canonical constructor. */
export function completeRecord(
  context: Context,
  declaration: J.ClassDecl,
  record: ClassSymbol,
  node: K.Class,
): void {
  const { usage } = context.analysis;
  const canonical = canonicalConstructor(record);
  const written = canonical?.declaration;
  const storesAsGiven =
    !written ||
    (written.isCompactConstructor === true &&
      canonical.parameters.every((each) => usage.writesOf(each).length === 0));
  const isData =
    storesAsGiven &&
    record.recordComponents.length > 0 &&
    !declaration.recordComponents.some(({ isVarargs }) => isVarargs);
  if (
    !isData &&
    record.recordComponents.length > 0 &&
    context.analysis.exposure.keeps(record, 'members')
  ) {
    context.note(
      declaration,
      `${record.name} has a constructor that a Kotlin record cannot have, so a serializer will treat it as a plain class.`,
    );
  }
  checkComponentNames(context, record);
  const leading = isData
    ? asDataClass(context, declaration, node, canonical)
    : asPlainClass(context, record, node, canonical);
  const lacks = (name: string, arity: number): boolean =>
    !record.methods.some(
      (each) => each.name === name && each.declaration && each.parameters.length === arity,
    );
  const comparesArrays = record.recordComponents.some(({ type }) => type.kind === 'array');
  node.members = [
    ...leading,
    ...node.members,
    ...record.methods.flatMap((method) => implicitAccessor(context, method)),
    ...(!isData && lacks('equals', 1) ? [equalsOf(context, record)] : []),
    ...((!isData || comparesArrays) && lacks('hashCode', 0) ? [hashCodeOf(context, record)] : []),
    ...(lacks('toString', 0) ? [toStringOf(context, record)] : []),
  ];
}

/** A Kotlin record cannot have both a component and a function of one name, so the component yields. */
function checkComponentNames(context: Context, record: ClassSymbol): void {
  const { analysis } = context;
  const renamed = record.recordComponents.find((each) => analysis.names.of(each) !== each.name);
  if (!renamed?.declaration) return;
  const message = `Kotlin needs a function ${renamed.name}() here, so the component is renamed ${analysis.names.of(renamed)}`;
  if (!analysis.exposure.keeps(record, 'members'))
    return context.note(renamed.declaration, `${message}.`);
  throw new SourceError(
    `${message}, which reflection would see.`,
    renamed.declaration.start,
    'Give the method and the component different names.',
  );
}

function asDataClass(
  context: Context,
  declaration: J.ClassDecl,
  node: K.Class,
  canonical: MethodSymbol | undefined,
): K.Member[] {
  const parameters = declaration.recordComponents.flatMap((component, index) => {
    if (!component.symbol) return [];
    const symbol = context.symbols.of(component.symbol);
    const given = canonical?.parameters[index];
    if (given) context.locals.set(given, symbol);
    const parameter = build.parameter(
      symbol.name,
      kotlinType(context, context.inference.shapes.variable(component.symbol)),
      symbol,
    );
    parameter.binding = 'val';
    parameter.annotations = componentAnnotations(context, component);
    keepTypeAnnotations(context, parameter.typeRef, component.typeNode);
    return [carry(component, parameter)];
  });
  node.modifiers.push('data');
  node.annotations.push(kotlinAnnotation(context, 'kotlin.jvm.JvmRecord'));
  node.primaryConstructor = {
    kind: 'PrimaryConstructor',
    modifiers: [],
    annotations: translateAnnotations(context, canonical?.declaration?.annotations ?? []),
    parameters,
    symbol: canonical && context.symbols.of(canonical),
  };
  const written = canonical?.declaration;
  return written?.body
    ? [
        carry(written, {
          kind: 'Init',
          body: translateBlock(context, written.body),
        } satisfies K.Init),
      ]
    : [];
}

function asPlainClass(
  context: Context,
  record: ClassSymbol,
  node: K.Class,
  canonical: MethodSymbol | undefined,
): K.Member[] {
  if (
    !canonical ||
    (record.recordComponents.length === 0 &&
      !canonical.declaration &&
      record.constructors.length === 1)
  )
    return [];
  const components = record.declaration?.recordComponents ?? [];
  const placed = components.map((each) => componentAnnotations(context, each));
  const properties = record.recordComponents.map((component, index) => {
    const symbol = context.symbols.of(component);
    const accessor = record.methods.find((method) => accessedComponent(method) === component);
    const isCalledByJava =
      accessor !== undefined &&
      symbol.name === component.name &&
      context.analysis.boundary.keeps(accessor, 'name');
    const annotations = isCalledByJava
      ? [
          {
            ...kotlinAnnotation(context, 'kotlin.jvm.JvmName', [build.string(component.name)]),
            target: 'get',
          },
        ]
      : [];
    const kept = placed[index]?.filter(({ target }) => target !== 'param') ?? [];
    const typeRef = kotlinType(context, context.inference.shapes.variable(component));
    keepTypeAnnotations(context, typeRef, components[index]?.typeNode);
    return build.property('val', symbol.name, {
      symbol,
      annotations: [...kept, ...annotations],
      typeRef,
    });
  });
  const written = canonical.declaration;
  const init = context.inScope((): K.Init => {
    const parameters = translateParameters(context, canonical);
    node.primaryConstructor = {
      kind: 'PrimaryConstructor',
      modifiers: constructorModifiers(context, canonical),
      annotations: translateAnnotations(context, written?.annotations ?? []),
      parameters,
      symbol: context.symbols.of(canonical),
    };
    if (!written || written.isCompactConstructor) {
      parameters.forEach((parameter, index) => {
        const own = placed[index]?.filter(({ target }) => target === 'param') ?? [];
        parameter.annotations = own.map((each) => ({ ...each, target: undefined }));
      });
    }
    const body = written?.body
      ? translateBlock(context, written.body, () => parameterCopies(context, canonical.parameters))
      : build.block();
    if (written && !written.isCompactConstructor) return { kind: 'Init', body };
    record.recordComponents.forEach((component, index) => {
      const given = canonical.parameters[index];
      if (given)
        body.statements.push(
          build.assignment(
            own(context, component, build.thisExpr()),
            localReference(context, given),
          ),
        );
    });
    return { kind: 'Init', body };
  });
  return [...properties, written ? carry(written, init) : init];
}

function own(context: Context, component: VariableSymbol, receiver?: K.Expr): K.Expr {
  const symbol = context.symbols.of(component);
  return receiver ? build.member(receiver, symbol.name, symbol) : build.name(symbol.name, symbol);
}

/** An accessor that implements an interface's method has to be a function. */
function implicitAccessor(context: Context, method: MethodSymbol): K.Member[] {
  const component = accessedComponent(method);
  if (!component || method.declaration || visiblyOverridden(context, method).length === 0)
    return [];
  const returnType = kotlinType(context, context.inference.shapes.variable(component));
  return [
    syntheticFunction(method.name, {
      symbol: context.symbols.of(method),
      modifiers: ['override'],
      returnType,
      body: own(context, component),
    }),
  ];
}

function equalsOf(context: Context, record: ClassSymbol): K.Function {
  const other = syntheticParameter('other', builtInType(context, 'kotlin.Any', [], true));
  const tests = record.recordComponents.map((component): K.Expr => {
    const mine = own(context, component, component.name === 'other' ? build.thisExpr() : undefined);
    const theirs = own(context, component, read(other));
    const isFloating =
      component.type.kind === 'primitive' && /float|double/.test(component.type.name);
    return isFloating
      ? build.binary(build.methodCall(mine, 'compareTo', [theirs]), '==', build.intLiteral(0))
      : build.binary(mine, '==', theirs);
  });
  const body = tests.reduce(
    (left, right) => build.binary(left, '&&', right),
    build.isInstance(read(other), checkedType(context, record.thisType)),
  );
  return syntheticFunction('equals', {
    modifiers: ['override'],
    parameters: [other],
    returnType: primitiveType('boolean'),
    body,
  });
}

function hashCodeOf(context: Context, record: ClassSymbol): K.Function {
  const hashes = record.recordComponents.map((component): K.Expr =>
    libraryMethod(own(context, component), 'kotlin.hashCode'),
  );
  const [first = build.intLiteral(0), ...rest] = hashes;
  const body = rest.reduce(
    (sum, hash) => build.binary(build.binary(build.intLiteral(31), '*', sum), '+', hash),
    first,
  );
  return syntheticFunction('hashCode', {
    modifiers: ['override'],
    returnType: primitiveType('int'),
    body,
  });
}

/** A data class would print round brackets. */
function toStringOf(context: Context, record: ClassSymbol): K.Function {
  const parts = record.recordComponents.flatMap((component, index) => [
    `${index > 0 ? ', ' : `${record.name}[`}${component.name}=`,
    own(context, component),
  ]);
  const body = parts.length > 0 ? build.string(...parts, ']') : build.string(`${record.name}[]`);
  return syntheticFunction('toString', {
    modifiers: ['override'],
    returnType: builtInType(context, 'kotlin.String'),
    body,
  });
}
