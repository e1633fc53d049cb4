// Members that Java did not declare, and that Kotlin or the Java callers need.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { cloneTree } from '../../../kotlin/walk.js';
import { classOf, isInterface, isStatic } from '../../program/java-types.js';
import { instantiate } from '../../infer/shapes/members.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import type { Context } from '../context.js';
import { translateParameters } from './methods.js';
import { kotlinAnnotation } from './modifiers.js';
import { primitiveType } from '../expressions/numbers.js';
import { builtInType, kotlinType, libraryMethod } from '../types/types.js';

export function syntheticFunction(name: string, rest: Partial<K.Function>): K.Function {
  const symbol = {
    kind: 'function',
    name,
    origin: 'project',
    outside: { java: true, overridden: true },
  } as const;
  return {
    kind: 'Function',
    name,
    symbol,
    modifiers: [],
    annotations: [],
    typeParameters: [],
    parameters: [],
    blankLineBefore: true,
    ...rest,
  };
}

export function syntheticParameter(name: string, typeRef: K.Type | undefined): K.Parameter {
  return build.parameter(name, typeRef, { kind: 'parameter', name, origin: 'project' });
}

export const read = ({ name, symbol }: K.Parameter): K.Expr => build.name(name, symbol);

/** The same function, with a body that calls its namesake in `holder`. */
export function forwarder(member: K.Member, holder: string): K.Member {
  if (member.kind !== 'Function') return member;
  const { name, modifiers, annotations, typeParameters, parameters, returnType } = member;
  const args = parameters.map((each) => ({
    ...build.argument(read(each)),
    isSpread: each.modifiers.includes('vararg'),
  }));
  const call = build.call(build.member(build.name(holder), name, member.symbol), args);
  const body = returnType ? call : build.block([call]);
  return syntheticFunction(name, {
    modifiers,
    annotations,
    typeParameters,
    parameters,
    returnType,
    body,
  });
}

/** Keeps `contains(Any?)` for direct callers, beside the `contains(E)` that Kotlin makes the override. */
export function widenedOverride(
  context: Context,
  declaration: J.MethodDecl,
  method: MethodSymbol,
  wide: K.Function,
): K.Member[] {
  const narrow = context.inference.widenedOverrides.get(method)?.parameters[0];
  const [first] = wide.parameters;
  if (!narrow || !first) return [wide];
  context.note(
    declaration,
    `Called through the collection's interface, ${method.name} no longer sees arguments of other types: Kotlin answers for them.`,
  );
  const parameter = syntheticParameter(first.name, kotlinType(context, narrow));
  const widened = {
    ...build.cast(read(parameter), builtInType(context, 'kotlin.Any', [], true)),
    isUpcast: true,
  };
  const body = build.call(build.name(wide.name, wide.symbol), [widened]);
  const override = syntheticFunction(wide.name, {
    modifiers: wide.modifiers,
    parameters: [parameter],
    returnType: wide.returnType && cloneTree(wide.returnType),
    body,
  });
  const jvmName = kotlinAnnotation(context, 'kotlin.jvm.JvmName', [
    build.string(`${wide.name}Any`),
  ]);
  return [{ ...wide, modifiers: [], annotations: [...wide.annotations, jvmName] }, override];
}

/** Kotlin declares abstract some methods that Java's own types implement. */
export function missingOverrides(context: Context, symbol: ClassSymbol): K.Member[] {
  const { program } = context.analysis;
  const { shapes, algebra } = context.inference;
  if (isInterface(symbol)) return [];
  const isInherited = (name: string, from: string): boolean =>
    program
      .methodsNamed(symbol, name)
      .some((each) => each.parameters.length === 0 && each.owner.qualifiedName === from);
  const members: K.Member[] = [
    ...inheritedConflicts(context, symbol),
    ...symbol.methods.flatMap((method) => otherNames(context, method)),
  ];
  const superclass = classOf(symbol.superclass);
  if (superclass && !context.analysis.boundary.isConverted(superclass)) {
    for (const [type, name] of [
      ['byte', 'toByte'],
      ['short', 'toShort'],
    ] as const) {
      const body = libraryMethod(build.call('toInt'), `kotlin.Int.${name}`);
      if (isInherited(`${type}Value`, 'java.lang.Number'))
        members.push(
          syntheticFunction(name, {
            modifiers: ['override'],
            returnType: primitiveType(type),
            body,
          }),
        );
    }
  }
  const iterator = program.findClass('java.util.Iterator');
  const seen = iterator && algebra.asSuper(shapes.self(symbol), iterator);
  const isFirst = iterator && !(superclass && program.isSubclass(superclass, iterator));
  if (
    seen &&
    isFirst &&
    (seen.mutable.value || seen.flexible) &&
    isInherited('remove', 'java.util.Iterator')
  ) {
    const failure = build.throwExpr(
      build.call('UnsupportedOperationException', [build.string('remove')]),
    );
    members.push(
      syntheticFunction('remove', { modifiers: ['override'], body: build.block([failure]) }),
    );
  }
  return members;
}

/** One method can override two of package access, which Kotlin has had to name differently. */
function otherNames(context: Context, method: MethodSymbol): K.Member[] {
  const { program, names, boundary } = context.analysis;
  if (isStatic(method) || !method.declaration || names.of(method) === method.name) return [];
  const own = context.symbols.of(method);
  const overridden = program.overriddenMethods(method).filter((each) => boundary.isConverted(each));
  const others = new Set(
    overridden.map((each) => names.of(each)).filter((name) => name !== own.name),
  );
  return [...others].map((name) => {
    const { result } = context.inference.shapes.signature(method);
    const parameters = context.inScope(() => translateParameters(context, method));
    const returnType = result.kind === 'void' ? undefined : kotlinType(context, result);
    const call = build.call(build.name(own.name, own), parameters.map(read));
    return syntheticFunction(name, {
      modifiers: ['override'],
      parameters,
      returnType,
      body: returnType ? call : build.block([call]),
    });
  });
}

/** In Java a superclass's method wins over an interface's default; Kotlin wants that written. */
function inheritedConflicts(context: Context, symbol: ClassSymbol): K.Member[] {
  const { inference, analysis } = context;
  return analysis.usage.conflictsIn(symbol).flatMap((method) => {
    const seen = inference.algebra.asSuper(inference.shapes.self(symbol), method.owner);
    const superclass = inference.shapes.supertypesOf(symbol)[0];
    if (!superclass || method.typeParameters.length > 0 || mappedMember(analysis.program, method))
      return [];
    const signature = instantiate(inference, method, seen, []);
    const parameters = signature.parameters.map((shape, index) =>
      syntheticParameter(method.parameters[index]?.name ?? `p${index}`, kotlinType(context, shape)),
    );
    const returnType =
      signature.result.kind === 'void' ? undefined : kotlinType(context, signature.result);
    const own = context.symbols.of(method);
    const rest = {
      symbol: {
        ...own,
        owner: context.symbols.of(symbol),
        origin: 'project' as const,
        supers: [own, ...(own.supers ?? [])],
        outside: { java: true, kotlin: true },
      },
      parameters,
      returnType,
    };
    if (method.modifiers.has('abstract'))
      return [syntheticFunction(method.name, { ...rest, modifiers: ['abstract', 'override'] })];
    const receiver: K.Super = {
      kind: 'Super',
      typeRef: { ...(kotlinType(context, superclass, false) as K.NamedType), args: [] },
    };
    const call = build.call(build.member(receiver, own.name, own), parameters.map(read));
    return [
      syntheticFunction(method.name, {
        ...rest,
        modifiers: ['override'],
        body: returnType ? call : build.block([call]),
      }),
    ];
  });
}
