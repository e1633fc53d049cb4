// Visibility, modality and the JVM annotations that take the place of Java's modifiers.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import { isInner } from '../../analysis/members/homes.js';
import {
  hasAnnotation,
  isInterface,
  isObject,
  isStatic,
  methodName,
} from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import { HIDDEN_MEMBERS } from '../../jdk/collection-templates.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import type { Context } from '../context.js';
import { builtInType } from '../types/types.js';

export function kotlinAnnotation(
  context: Context,
  qualifiedName: string,
  args: readonly (K.Expr | K.Argument)[] = [],
): K.Annotation {
  return build.annotation(builtInType(context, qualifiedName), args);
}

export function visibilityModifiers(context: Context, symbol: MemberSymbol): K.Modifier[] {
  const { visibilities } = context.analysis;
  const hidden = visibilities.hiddenJavaClassIn(symbol);
  if (hidden) {
    throw new SourceError(
      `Kotlin does not let a public declaration name ${hidden.name}, which has package access.`,
      symbol.declaration?.start ?? context.offset,
      `Convert ${hidden.name} together with this file.`,
    );
  }
  const visibility = visibilities.asWritten(symbol);
  return visibility === 'public' ? [] : [visibility];
}

/** Kotlin seals only an abstract class, whose subclasses are all Kotlin in its package. */
export function isSealed({ analysis }: Context, symbol: ClassSymbol): boolean {
  const { boundary, usage } = analysis;
  if (!symbol.modifiers.has('sealed')) return false;
  if (!boundary.isConverted(symbol)) return true;
  const isAbstract = isInterface(symbol) || symbol.modifiers.has('abstract');
  const direct = usage
    .subclassesOf(symbol)
    .filter((sub) =>
      [sub.superclass, ...sub.interfaces].some(
        (type) => type?.kind === 'class' && type.symbol === symbol,
      ),
    );
  return (
    isAbstract &&
    symbol.classKind !== 'enum' &&
    direct.every((sub) => boundary.isConverted(sub) && sub.packageName === symbol.packageName)
  );
}

export function isOpenClass({ analysis }: Context, symbol: ClassSymbol): boolean {
  if (symbol.modifiers.has('final') || symbol.nesting === 'anonymous') return false;
  const { usage, boundary } = analysis;
  return (
    // A protected constructor is there for subclasses, wherever they are.
    symbol.constructors.some(
      ({ modifiers, declaration }) => declaration && modifiers.has('protected'),
    ) ||
    usage.subclassesOf(symbol).length > 0 ||
    boundary.isExtendedOutside(symbol) ||
    analysis.exposure.keeps(symbol, 'open') ||
    boundary.isExtendedByKotlin(symbol)
  );
}

export function classModifiers(context: Context, symbol: ClassSymbol): K.Modifier[] {
  const { program, usage, boundary } = context.analysis;
  const modifiers = visibilityModifiers(context, symbol);
  if (isSealed(context, symbol)) return [...modifiers, 'sealed'];
  switch (symbol.classKind) {
    case 'enum':
    case 'annotation':
      return [...modifiers, symbol.classKind];
    case 'interface': {
      const method = program.functionalMethod(symbol);
      const isWanted =
        usage.lambdasOf(symbol).some(({ isOutside }) => !isOutside) ||
        hasAnnotation(symbol, 'FunctionalInterface') ||
        boundary.isUsedByKotlin(symbol);
      const isFunction =
        method?.typeParameters.length === 0 && mappedMember(program, method)?.form !== 'property';
      return isWanted && isFunction ? [...modifiers, 'fun'] : modifiers;
    }
    case 'record':
      return modifiers;
    case 'class':
      if (symbol.modifiers.has('abstract')) modifiers.push('abstract');
      else if (isOpenClass(context, symbol)) modifiers.push('open');
      return isInner(symbol) && !context.analysis.homes.isMoved(symbol)
        ? [...modifiers, 'inner']
        : modifiers;
  }
}

/** The methods that Kotlin sees this one override. */
export function visiblyOverridden(context: Context, method: MethodSymbol): MethodSymbol[] {
  const { program } = context.analysis;
  if (isStatic(method)) return [];
  const overridden = [...program.overriddenMethods(method)];
  // To Kotlin, an interface inherits `clone` from Cloneable.
  if (method.name === 'clone' && method.parameters.length === 0 && isInterface(method.owner)) {
    overridden.push(
      ...(program.findClass('java.lang.Object')?.methods.filter(({ name }) => name === 'clone') ??
        []),
    );
  }
  return overridden.filter((each) => {
    const name = methodName(each);
    if (name !== 'java.lang.Object.clone')
      return name === 'java.lang.Object.finalize'
        ? extendsJavaObject(context, method.owner)
        : !HIDDEN_MEMBERS.has(name);
    const cloneable = program.findClass('java.lang.Cloneable');
    return (
      (cloneable !== undefined && program.isSubclass(method.owner, cloneable)) ||
      extendsJavaObject(context, method.owner)
    );
  });
}

export function methodModifiers(context: Context, method: MethodSymbol): K.Modifier[] {
  const { program, usage, boundary, visibilities } = context.analysis;
  const { owner } = method;
  const overridden = visiblyOverridden(context, method);
  const overridesUnknown =
    hasAnnotation(method, 'Override') &&
    program.overriddenMethods(method).length === 0 &&
    program.hasUnknownAncestor(owner);
  const isOverride = overridden.length > 0 || overridesUnknown;
  const modifiers: K.Modifier[] = [];
  if (isOverride) {
    const own = visibilities.asWritten(method);
    const inherited = overridden.map((each) =>
      boundary.isConverted(each) ? visibilities.asWritten(each) : visibilities.of(each),
    );
    const isSame =
      inherited.length === 0 ||
      inherited.includes('public') ||
      inherited.every((each) => each === own);
    const isPackageOnly = overridden.some(
      (each) => !boundary.isConverted(each) && visibilities.of(each) === 'internal',
    );
    if (isPackageOnly && !inherited.includes('public')) {
      // With no modifier Kotlin would make it protected.
      modifiers.push(
        method.modifiers.has('public')
          ? 'public'
          : method.modifiers.has('protected')
            ? own
            : 'internal',
      );
    } else if (
      !isSame &&
      own !== 'internal' &&
      !(own === 'protected' && inherited.includes('internal'))
    )
      modifiers.push(own);
    modifiers.push('override');
  } else {
    modifiers.push(...visibilityModifiers(context, method));
  }
  if (method.modifiers.has('native')) modifiers.push('external');
  if (isInterface(owner) || isStatic(method)) return modifiers;
  if (method.modifiers.has('abstract')) return [...modifiers, 'abstract'];
  const isExtensible = isOpenClass(context, owner) || owner.modifiers.has('abstract');
  // A subclass has to override one that it also inherits as a default.
  if (method.modifiers.has('final') && !context.analysis.usage.isInConflict(method))
    return isOverride && isExtensible ? [...modifiers, 'final'] : modifiers;
  if (
    isOverride ||
    method.modifiers.has('private') ||
    (!isExtensible && owner.classKind !== 'enum')
  )
    return modifiers;
  const isOverridden =
    usage.overridersOf(method).length > 0 ||
    usage.isInConflict(method) ||
    boundary.isOverriddenOutside(method) ||
    context.analysis.exposure.keeps(method, 'open') ||
    boundary.kotlin.of(method).some((use) => use.as === 'override') ||
    (boundary.isExtendedByKotlin(owner) && boundary.kotlin.names.has(method.name));
  return isOverridden ? [...modifiers, 'open'] : modifiers;
}

/** Java may not override a method with less access than it has, and Kotlin has no package access. */
export function checkOverriders(
  context: Context,
  declaration: J.MethodDecl,
  method: MethodSymbol,
): void {
  const { usage, boundary, visibilities } = context.analysis;
  const needed = visibilities.of(method) === 'protected' ? 'protected' : 'public';
  const weaker = usage
    .overridersOf(method)
    .find(
      (other) =>
        !boundary.isConverted(other) &&
        !other.modifiers.has('public') &&
        !other.modifiers.has(needed),
    );
  const source = weaker?.owner.unit?.source;
  if (!source || !weaker.declaration) return;
  const place = `${source.path}:${source.position(weaker.declaration.start).line}`;
  throw new SourceError(
    `Kotlin has no package access, so ${method.name} would be ${needed}, and its override at ${place} would no longer compile.`,
    declaration.start,
    `Make that override ${needed}, or convert both files together.`,
  );
}

/** `Any` has no `clone`, so a class that calls it without being Cloneable has to extend Java's Object. */
export function extendsJavaObject({ analysis }: Context, symbol: ClassSymbol): boolean {
  const isCloneable = analysis.program
    .ancestors(symbol)
    .some(({ qualifiedName }) => qualifiedName === 'java.lang.Cloneable');
  const isRoot =
    symbol.classKind === 'class' && symbol.nesting !== 'anonymous' && isObject(symbol.superclass);
  return (
    isRoot &&
    !isCloneable &&
    symbol.methods.some(
      ({ declaration }) => declaration && containsNode(declaration, callsObjectClone),
    )
  );
}

/** An interface's abstract `equals` binds nobody in Java. In Kotlin it would bind every implementer. */
export function isIdleRedeclaration({ analysis }: Context, method: MethodSymbol): boolean {
  const { program, usage } = analysis;
  const { owner } = method;
  if (
    !isInterface(owner) ||
    !method.modifiers.has('abstract') ||
    mappedMember(program, method)?.declaredIn !== 'java.lang.Object'
  )
    return false;
  const isFunctional = (each: ClassSymbol): boolean =>
    usage.lambdasOf(each).length > 0 || hasAnnotation(each, 'FunctionalInterface');
  if ([owner, ...usage.subclassesOf(owner)].some(isFunctional)) return true;
  const overriders = usage.overridersOf(method).map((each) => each.owner);
  return usage
    .subclassesOf(owner)
    .some((sub) => !isInterface(sub) && !overriders.some((each) => program.isSubclass(sub, each)));
}

function callsObjectClone(node: J.Node): boolean {
  return node.kind === 'Call' && node.name === 'clone' && node.receiver?.kind === 'Super';
}
