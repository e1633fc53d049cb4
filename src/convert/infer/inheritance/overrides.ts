// Kotlin wants an override to have exactly the parameter types of what it overrides.
import type { ClassSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import { genericOriginOf, typeParametersOf } from '../../analysis/members/dropped-parameters.js';
import { type Mirror, mirrorsIn } from '../../analysis/members/mirrors.js';
import {
  cached,
  classOf,
  enclosingClasses,
  isNullLiteral,
  isObject,
  isStatic,
  lacksTypeArguments,
  mentions,
  signatureOf,
  typeOf,
} from '../../program/java-types.js';
import { mappedMember, type MappedMember, reshapedMembersOf } from '../../jdk/mapped-members.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { ALWAYS, NEVER } from '../shapes/flags.js';
import type { Inference } from '../inference.js';
import { instantiate, ownTypeArguments } from '../shapes/members.js';
import { isAny, primitiveOf, star, withNullable, type Shape } from '../shapes/shape.js';
import type { Signature } from '../shapes/shapes.js';
import { declareStrictOverride } from './strict-overrides.js';

/** A class that implements one of these implements its mutating members too. */
const ALWAYS_MUTABLE = /^java\.util\.(Collection|List|Set|Map|Map\.Entry|ListIterator)$/;

/** Fixes the signatures of overrides of Kotlin's own members. Runs before any signature is read. */
export function declareMappedOverrides(inference: Inference, symbol: ClassSymbol): void {
  const { shapes, solver, analysis } = inference;
  for (const supertype of shapes.supertypesOf(symbol)) {
    if (supertype.kind === 'class' && ALWAYS_MUTABLE.test(supertype.symbol.qualifiedName)) {
      solver.set(supertype.mutable);
    }
  }
  for (const method of symbol.methods) {
    const mapped = method.declaration && mappedMember(analysis.program, method);
    if (mapped) declareMappedOverride(inference, method, mapped);
    else if (isCloneOfCloneable(inference, method) || analysis.names.repeatsMapped(method))
      pinResult(inference, method);
    else if (method.declaration) declareErasedOverride(inference, method);
    if (!mapped) declareStrictOverride(inference, method);
  }
}

/** Java lets an override take the erasure of a parameter's type; Kotlin wants the type itself. */
function declareErasedOverride(inference: Inference, method: MethodSymbol): void {
  const { shapes, algebra, analysis } = inference;
  const generic = genericOriginOf(analysis.program, method);
  if (generic) return declareGenericOverride(inference, method, generic);
  const overridden = isStatic(method) ? undefined : analysis.program.overriddenMethods(method)[0];
  const seen = overridden && algebra.asSuper(shapes.self(method.owner), overridden.owner);
  if (!seen || method.typeParameters.length > 0 || overridden.typeParameters.length > 0) return;
  const isErased = (shape: Shape | undefined, index: number): shape is Shape => {
    const type = method.parameters[index]?.type;
    if (shape?.kind === 'variable') return type?.kind === 'class';
    return (
      lacksTypeArguments(type) &&
      shape?.kind === 'class' &&
      shape.args.some((arg) => arg.kind !== 'wildcard' || arg.bound)
    );
  };
  const { parameters: inherited, result: model } = instantiate(inference, overridden, seen, []);
  // Stars would be no subtype of the inherited result.
  const isRawResult =
    lacksTypeArguments(method.returnType) &&
    model.kind === 'class' &&
    model.symbol === classOf(method.returnType) &&
    model.args.some((arg) => arg.kind !== 'wildcard' || arg.bound);
  if (!isRawResult && !inherited.some(isErased)) return;
  const own = shapes.signature(method);
  const parameters = own.parameters.map((shape, index) => {
    const wanted = inherited[index];
    return isErased(wanted, index)
      ? { ...wanted, nullable: shape.nullable, flexible: false, acceptsNull: false }
      : shape;
  });
  const result =
    isRawResult && own.result.kind === 'class'
      ? {
          ...own.result,
          args: model.args.map((arg) => ({ ...arg, flexible: false, acceptsNull: false })),
        }
      : own.result;
  shapes.declareSignature(method, { parameters, result });
}

/** Each position that names a dropped type parameter gets it back. */
function declareGenericOverride(
  inference: Inference,
  method: MethodSymbol,
  generic: MethodSymbol,
): void {
  const { shapes, algebra } = inference;
  const seen = algebra.asSuper(shapes.self(method.owner), generic.owner);
  const inherited = instantiate(inference, generic, seen, ownTypeArguments(generic));
  const own = shapes.signature(method);
  const choose = (type: JavaType | undefined, theirs: Shape | undefined, ours: Shape): Shape =>
    type && theirs && mentions(type, ({ kind }) => kind === 'variable')
      ? { ...theirs, nullable: ours.nullable, flexible: false }
      : ours;
  shapes.declareSignature(method, {
    parameters: own.parameters.map((shape, index) =>
      choose(generic.parameters[index]?.type, inherited.parameters[index], shape),
    ),
    result: choose(generic.returnType, inherited.result, own.result),
  });
}

function declareMappedOverride(
  inference: Inference,
  method: MethodSymbol,
  mapped: MappedMember,
): void {
  const { shapes, algebra, solver, analysis } = inference;
  const overridden = analysis.program.overriddenMethods(method);
  const root = [method, ...overridden].find(
    ({ owner }) => owner.qualifiedName === mapped.declaredIn,
  );
  const seen = root && algebra.asSuper(shapes.self(method.owner), root.owner);
  if (!root || !seen) return;
  if (mapped.mutates) solver.set(seen.mutable);
  const inherited = instantiate(inference, root, seen, []);
  const own = shapes.signature(method);
  const parameters = inherited.parameters.map((shape, index) => {
    const narrowed = seen.args[mapped.narrows?.[index] ?? -1];
    // `Properties` redeclares `putAll` with a `Map<?, ?>`.
    const isStarred = overridden.some((each) => isAllStars(each.parameters[index]?.type));
    if (!narrowed && isStarred && shape.kind === 'class')
      return { ...shape, args: shape.symbol.typeParameters.map(star) };
    if (!narrowed) return shape.flexible ? (own.parameters[index] ?? shape) : shape;
    const element = { ...narrowed, flexible: false };
    return shape.kind === 'class' && shape.args.length > 0
      ? { ...shape, args: [element] }
      : element;
  });
  const isFixed = inherited.result.kind === 'class' && root.returnType.kind !== 'variable';
  const isErased =
    lacksTypeArguments(method.returnType) &&
    classOf(method.returnType) === classOf(root.returnType);
  const declared = isErased ? strictView(inherited.result) : own.result;
  const whole = isFixed && !mapped.returnsNullable ? withNullable(declared, NEVER) : declared;
  const result =
    mapped.name === 'entries' && whole.kind === 'class'
      ? { ...whole, args: whole.args.map((entry) => withNullable(entry, NEVER)) }
      : whole;
  if (!mapped.isOwn && needsWideParameter(inference, method, mapped, parameters)) {
    inference.widenedOverrides.set(method, { parameters, result });
    for (const shape of own.parameters) solver.set(shape.nullable);
  } else {
    shapes.declareSignature(method, { parameters, result });
  }
}

function isAllStars(type: JavaType | undefined): boolean {
  return (
    type?.kind === 'class' &&
    type.args.length > 0 &&
    type.args.every((arg) => arg.kind === 'wildcard' && !arg.bound)
  );
}

/** Some caller passes what Kotlin's bridge would turn away before the method could see it. */
function needsWideParameter(
  { analysis }: Inference,
  method: MethodSymbol,
  mapped: MappedMember,
  parameters: readonly Shape[],
): boolean {
  const [narrowed] = parameters;
  if (mapped.narrows?.length !== 1 || !isObject(method.parameters[0]?.type)) return false;
  if (narrowed?.kind !== 'class' || !mappedOrConcrete(narrowed.symbol)) return false;
  // The wide function is final, so its callers would miss an override.
  if (analysis.usage.overridersOf(method).length > 0) return false;
  return analysis.usage.usesOf(method).some(({ node, isOutside }) => {
    const arg = node.kind === 'Call' && !isOutside ? node.args[0] : undefined;
    if (!arg || arg.type?.kind === 'primitive') return false;
    const given = classOf(typeOf(arg));
    return isNullLiteral(arg) || !given || !analysis.program.isSubclass(given, narrowed.symbol);
  });
}

const mappedOrConcrete = (symbol: ClassSymbol): boolean =>
  mappedType(symbol)?.name !== 'kotlin.Any';

export function constrainOverride(
  inference: Inference,
  site: ClassSymbol,
  method: MethodSymbol,
  overridden: MethodSymbol,
): void {
  const { shapes, algebra, constraints, solver, analysis } = inference;
  const typeArgs = ownTypeArguments({ typeParameters: typeParametersOf(analysis, method) });
  const seenFromSite = (member: MethodSymbol): Signature =>
    instantiate(inference, member, algebra.asSuper(shapes.self(site), member.owner), typeArgs);
  const boundFromSite = (member: MethodSymbol, bound: Shape): Shape =>
    algebra.substitute(bound, algebra.bindingsOf(algebra.asSuper(shapes.self(site), member.owner)));
  const own = method.owner === site ? shapes.signature(method) : seenFromSite(method);
  const inherited = seenFromSite(overridden);

  method.typeParameters.forEach((parameter, index) => {
    const other = overridden.typeParameters[index];
    if (!other) return;
    solver.imply(shapes.boundNullable(parameter), shapes.boundNullable(other));
    solver.imply(shapes.boundNullable(other), shapes.boundNullable(parameter));
    shapes.boundsOf(parameter).forEach((bound, at) => {
      const otherBound = shapes.boundsOf(other)[at];
      if (otherBound)
        constraints.same(boundFromSite(method, bound), boundFromSite(overridden, otherBound));
    });
  });
  const mapped = mappedMember(analysis.program, method);
  const isOwn = mappedMember(analysis.program, overridden)?.isOwn;
  // kotlinc gives a Java override the nullness of the Kotlin that it overrides, and holds calls to that.
  const isEnhanced =
    !analysis.boundary.isConverted(method) &&
    analysis.boundary.isConverted(overridden) &&
    analysis.usage.usesOf(method).some(({ isOutside }) => !isOutside);
  if (isEnhanced) constraints.flow(inherited.result, own.result);
  if ((isOwn || !mapped?.narrows) && mapped?.name !== 'equals') {
    own.parameters.forEach((shape, index) => {
      const other = inherited.parameters[index];
      if (!other) return;
      // Java that stays is free to differ, but what it is handed must be allowed.
      if (isEnhanced || analysis.boundary.isConverted(method)) constraints.identical(shape, other);
      else constraints.flow(other, shape);
      const isBoxed =
        other.flexible && overridden.parameters[index]?.type.kind === 'class' && primitiveOf(shape);
      if (isBoxed) solver.set(shape.nullable);
    });
  }
  // A view that Java's own class gives is mutable to Kotlin, whatever it is to us.
  const result =
    mapped?.isView && inherited.result.flexible ? strictView(inherited.result) : inherited.result;
  constraints.flow(own.result, result);
  solver.imply(
    inference.suspicion(inherited.result.nullable),
    inference.suspicion(own.result.nullable),
  );
}

/** A class that inherits a generic type by two ways must have the same arguments by both. */
export function constrainDiamonds(
  { analysis, shapes, algebra, constraints }: Inference,
  symbol: ClassSymbol,
): void {
  const supertypes = shapes.supertypesOf(symbol).filter((each) => !isAny(each));
  for (const ancestor of supertypes.length > 1 ? analysis.program.ancestors(symbol) : []) {
    if (ancestor.typeParameters.length === 0) continue;
    const [first, ...others] = supertypes.flatMap((each) => algebra.asSuper(each, ancestor) ?? []);
    for (const other of others) {
      first?.args.forEach((arg, index) => constraints.same(arg, other.args[index] ?? arg));
    }
  }
}

/** Methods that a class inherits side by side, with one signature, are one function to Kotlin. */
export function constrainTwins(inference: Inference, site: ClassSymbol): void {
  const { program } = inference.analysis;
  if (site.directAncestors.filter((each) => !isObject(each.thisType)).length < 2) return;
  for (const mirror of mirrorsIn(program, site)) constrainMirror(inference, site, mirror);
  const byName = new Map<string, MethodSymbol[]>();
  for (const ancestor of program.ancestors(site)) {
    for (const method of ancestor.methods)
      if (method.modifiers.has('abstract')) cached(byName, method.name, () => []).push(method);
  }
  for (const methods of byName.values()) {
    for (const [index, first] of methods.entries()) {
      for (const second of methods.slice(index + 1)) {
        if (!first.declaration && !second.declaration) continue;
        if (
          program.isSubclass(first.owner, second.owner) ||
          program.isSubclass(second.owner, first.owner)
        )
          continue;
        if (
          !program.overridesIn(first, second, site) ||
          site.methods.some((own) => program.overridesIn(own, first, site))
        )
          continue;
        const covers = (a: MethodSymbol, b: MethodSymbol): boolean =>
          program.isSubtype(program.erasure(a.returnType), program.erasure(b.returnType));
        // Where the results do not tell which overrides which, ours follows the library's.
        const isFirst =
          covers(first, second) === covers(second, first)
            ? first.declaration !== undefined
            : covers(first, second);
        constrainOverride(inference, site, isFirst ? first : second, isFirst ? second : first);
      }
    }
  }
}

/** A map and its own interface with `get(Object)` take the same type of key. */
function constrainMirror(
  { shapes, algebra, constraints }: Inference,
  site: ClassSymbol,
  { method, mappedOwner, mapped }: Mirror,
): void {
  const [ours, theirs] = [method.owner, mappedOwner].map((each) =>
    algebra.asSuper(shapes.self(site), each),
  );
  reshapedMembersOf(mappedOwner)
    ?.get(signatureOf(method))
    ?.narrows?.forEach((place, index) => {
      const [own, other] = [ours?.args[mapped.narrows?.[index] ?? -1], theirs?.args[place]];
      if (own && other) constraints.same(own, other);
    });
}

/** An inner class shares its outer instance with an inner superclass. */
export function constrainOuterInstance(
  { shapes, algebra, constraints }: Inference,
  symbol: ClassSymbol,
): void {
  const [superclass] = shapes.supertypesOf(symbol);
  const outer = superclass?.kind === 'class' ? superclass.outer : undefined;
  const [own] = enclosingClasses(symbol)
    .slice(1)
    .flatMap((around) => (outer && algebra.asSuper(shapes.self(around), outer.symbol)) ?? []);
  if (outer && own) constraints.same(outer, own);
}

function strictView(view: Shape): Shape {
  return view.kind === 'class' ? { ...view, flexible: false, mutable: ALWAYS } : view;
}

/** Kotlin's `Cloneable` declares a `clone` that never returns null. */
function isCloneOfCloneable({ analysis: { program } }: Inference, method: MethodSymbol): boolean {
  const cloneable =
    method.name === 'clone' &&
    method.parameters.length === 0 &&
    program.findClass('java.lang.Cloneable');
  return Boolean(cloneable && program.isSubclass(method.owner, cloneable));
}

function pinResult({ shapes }: Inference, method: MethodSymbol): void {
  const own = shapes.signature(method);
  shapes.declareSignature(method, { ...own, result: withNullable(own.result, NEVER) });
}
