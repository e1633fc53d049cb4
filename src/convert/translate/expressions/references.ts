// Names of variables and members, qualified exactly where Kotlin's scopes would find something else.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import {
  ENUM_HELPERS_NAME,
  isEnumHelper,
  isFoldedRead,
} from '../../analysis/members/enum-helpers.js';
import { isFileFacade } from '../../analysis/members/facades.js';
import {
  capitalize,
  classOf,
  enclosingClasses,
  isField,
  isInterface,
  isStatic,
  primitiveOfBox,
  unboxed,
} from '../../program/java-types.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { translateReceiver } from './coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from './expressions.js';
import { constantLiteral, limit } from './literals.js';
import { convertPrimitive } from './numbers.js';
import { rawTypeOf } from '../declarations/raw-fields.js';
import {
  classReference,
  classType,
  dottedName,
  kotlinType,
  libraryProperty,
} from '../types/types.js';

type Member = MethodSymbol | VariableSymbol;
export type Reference = K.Name | K.MemberAccess;

const BOX_LIMITS = /^(MIN_VALUE|MAX_VALUE|NaN|POSITIVE_INFINITY|NEGATIVE_INFINITY)$/;

export function translateReference(context: Context, expr: J.Name | J.FieldAccess): K.Expr {
  const { referent } = expr;
  const receiver = expr.kind === 'FieldAccess' ? expr.receiver : undefined;
  if (referent?.kind === 'class') return classReference(context, referent.symbol);
  if (referent?.kind === 'arrayLength' && receiver) {
    return libraryProperty(translateReceiver(context, receiver), 'kotlin.Array.size');
  }
  if (referent?.kind !== 'variable') {
    return receiver
      ? build.member(translateReceiver(context, receiver), expr.name)
      : build.name(expr.name);
  }
  const variable = referent.symbol;
  if (!isField(variable)) return localReference(context, variable);
  if (variable.form?.role === 'instance') return classReference(context, variable.owner);
  if (variable.constant !== undefined && isFoldedRead(context.analysis, expr, variable)) {
    const type = unboxed(variable.type);
    return convertPrimitive(
      constantLiteral(variable.constant, type),
      type === 'byte' || type === 'short' ? 'int' : type,
      type,
    );
  }
  const box = primitiveOfBox(variable.owner);
  if (box && BOX_LIMITS.test(variable.name)) return limit(box, variable.name);
  if (box === 'boolean' && variable.name !== 'TYPE')
    return build.booleanLiteral(variable.name === 'TRUE');
  const reference = memberReference(
    context,
    variable,
    receiver,
    expr.kind === 'Name' ? expr.foundIn : undefined,
  );
  const rawType = rawTypeOf(context, variable);
  if (!rawType) return reference;
  // A member of type `Nothing` would end the program.
  const starred = kotlinType(context, context.inference.shapes.variable(variable));
  return { ...build.cast({ ...reference, type: rawType }, starred), isUpcast: true };
}

export function localReference(context: Context, variable: VariableSymbol): K.Expr {
  const alias = context.aliases.get(variable);
  if (alias) return alias();
  const symbol = context.locals.get(variable);
  return build.name(symbol?.name ?? variable.name, symbol);
}

export function memberReference(
  context: Context,
  member: Member,
  receiver: J.Expr | undefined,
  foundIn: ClassSymbol | undefined,
): Reference {
  refuseProtected(context, member, receiver);
  const symbol = context.symbols.of(member);
  const isInstanceOnly =
    member.name === 'serialVersionUID' && !holdsCompanion(context, member.owner);
  if (isStatic(member) && !isInstanceOnly)
    return staticReference(context, member, receiver, foundIn);
  if (receiver?.kind === 'Super')
    return build.member(superReference(context, receiver, member), symbol.name, symbol);
  if (receiver) return build.member(translateReceiver(context, receiver), symbol.name, symbol);
  const holder = foundIn ?? context.at.owner;
  const isBare = !holder || !isHidden(context, member, symbol.name, holder);
  if (isBare || (holder.nesting === 'anonymous' && holder !== context.at.owner))
    return build.name(symbol.name, symbol);
  return build.member(thisOf(context, holder), symbol.name, symbol);
}

/** The JVM opens a protected member to its package, and Kotlin only to subclasses. */
function refuseProtected(context: Context, member: Member, receiver: J.Expr | undefined): void {
  const { program } = context.analysis;
  if (!member.form || !member.modifiers.has('protected') || !receiver || !context.at.owner) return;
  const through =
    receiver.kind === 'Super' || isStatic(member) ? undefined : classOf(receiver.type);
  const isAllowed = enclosingClasses(context.at.owner).some(
    (around) =>
      program.isSubclass(around, member.owner) && (!through || program.isSubclass(through, around)),
  );
  if (isAllowed) return;
  throw new SourceError(
    `${member.form.name} is protected in ${member.owner.name}, and Kotlin does not open that to the package.`,
    receiver.start,
    'Make it public or internal there, and convert again.',
  );
}

export function holdsCompanion(context: Context, symbol: ClassSymbol): boolean {
  if (!context.analysis.boundary.isConverted(symbol) || symbol.nesting === 'top') return true;
  return symbol.nesting !== 'anonymous' && (symbol.classKind !== 'class' || isStatic(symbol));
}

/** A bare `name` would find a local, or something of a class between here and `holder`. */
function isHidden(context: Context, member: Member, name: string, holder: ClassSymbol): boolean {
  const { program, names, homes } = context.analysis;
  const isProperty = context.symbols.of(member).kind !== 'function';
  if (isProperty && context.isLocalName(name)) return true;
  for (const around of context.at.owner ? homes.chain(context.at.owner) : []) {
    const isHolder = around === holder;
    // The instance is nearer than the companion.
    if (isHolder && (!isStatic(member) || context.at.isStatic)) return false;
    const hides = isProperty
      ? names.builtInPropertiesOf(around).has(name) ||
        (program.fieldNamed(around, name) ?? member) !== member ||
        [`get${capitalize(name)}`, name].some((getter) => isJavaGetter(context, around, getter))
      : program.methodsNamed(around, name).some((method) => !isHolder || !isStatic(method));
    if (hides || isHolder) return hides;
  }
  return false;
}

function isJavaGetter(context: Context, symbol: ClassSymbol, name: string): boolean {
  const { program } = context.analysis;
  return (
    /^(get|is)/.test(name) &&
    program
      .methodsNamed(symbol, name)
      .some((method) =>
        [method, ...program.overriddenMethods(method)].some(
          (each) => context.symbols.of(each).syntheticProperty,
        ),
      )
  );
}

export function staticReference(
  context: Context,
  member: Member,
  receiver?: J.Expr,
  foundIn?: ClassSymbol,
): Reference {
  const { homes, boundary } = context.analysis;
  const symbol = context.symbols.of(member);
  const home = homes.of(member) ?? member.owner;
  if (isFileFacade(context.analysis, home) || home.form?.kind === 'file')
    return topLevelReference(context, member);
  if (isEnumHelper(context.analysis, member)) {
    const isInside = context.at.owner !== undefined && homes.chain(context.at.owner).includes(home);
    const holder = isInside
      ? build.name(ENUM_HELPERS_NAME)
      : build.member(classReference(context, home), ENUM_HELPERS_NAME);
    return build.member(holder, symbol.name, symbol);
  }
  const { owner } = context.at;
  const around = owner ? homes.chain(owner) : [];
  const isInScope =
    around.includes(home) ||
    (foundIn !== undefined && !isInterface(home) && inherits(foundIn, home));
  if (
    isInScope &&
    !isHidden(context, member, symbol.name, around.includes(home) ? home : (foundIn ?? home))
  ) {
    return build.name(symbol.name, symbol);
  }
  const qualifier = accessibleOwner(context, home, classOf(receiver?.type) ?? foundIn);
  const isImported =
    !receiver && !foundIn && !isInScope && context.unit.imports.some(({ isStatic }) => isStatic);
  // An import from a Java source would break when that is converted in its turn.
  const willMove =
    home.declaration !== undefined && !boundary.isConverted(home) && symbol.kind !== 'enumEntry';
  const isBuiltIn =
    member.kind === 'method' && !member.declaration && home.declaration !== undefined;
  if (
    isImported &&
    !isBuiltIn &&
    !willMove &&
    !isHidden(context, member, symbol.name, home) &&
    !mappedType(home)
  ) {
    const isInCompanion = boundary.isConverted(member) && symbol.kind !== 'enumEntry';
    const container =
      member.form?.container ?? qualifier.qualifiedName + (isInCompanion ? '.Companion' : '');
    const path = `${container}.${symbol.name}`;
    const isFree = member.kind === 'method' || context.classNames.claim(symbol.name, path);
    if (isFree && home.nesting !== 'local')
      return { ...build.name(symbol.name, symbol), importPath: path };
  }
  return build.member(classReference(context, qualifier), symbol.name, symbol);
}

function inherits(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  const superclass = classOf(symbol.superclass);
  return superclass !== undefined && (superclass === ancestor || inherits(superclass, ancestor));
}

/** A Java class may hand down the statics of a class that this file cannot name. */
function accessibleOwner(
  context: Context,
  home: ClassSymbol,
  written: ClassSymbol | undefined,
): ClassSymbol {
  const isVisible =
    home.modifiers.has('public') || home.packageName === (context.unit.package?.name ?? '');
  return isVisible || !written || context.analysis.boundary.isConverted(home) ? home : written;
}

export function thisOf(context: Context, symbol: ClassSymbol): K.This {
  const isBare =
    (symbol === context.at.owner && !context.at.isThisHidden) || symbol.nesting === 'anonymous';
  return build.thisExpr(
    isBare ? undefined : context.analysis.names.of(symbol),
    context.symbols.of(symbol),
  );
}

export function translateThis(context: Context, expr: J.This): K.Expr {
  const symbol = classOf(expr.qualifier?.type) ?? context.at.owner;
  if (expr.kind === 'Super') return { kind: 'Super' };
  return symbol ? thisOf(context, symbol) : build.thisExpr();
}

function superReference(context: Context, expr: J.This, member: Member): K.Expr {
  const { program } = context.analysis;
  const named = classOf(expr.qualifier?.type);
  const self = named && !isInterface(named) ? named : context.at.owner;
  if (!self) return translateExpr(context, expr);
  const target = named && isInterface(named) ? named : classOf(self.superclass);
  const supertypes = [self.superclass, ...self.interfaces].flatMap((type) => classOf(type) ?? []);
  const others = supertypes.filter(
    (each) =>
      each !== target &&
      // Kotlin's `Cloneable` declares `clone`.
      ((member.name === 'clone' &&
        member.owner.qualifiedName !== 'java.lang.Object' &&
        each.qualifiedName === 'java.lang.Cloneable') ||
        program.methodsNamed(each, member.name).some(({ owner }) => isInterface(owner))),
  );
  const isAmbiguous =
    member.kind === 'method' && (others.length > 0 || (named !== undefined && named === target));
  const { label } = thisOf(context, self);
  if (!isAmbiguous || !target) return { kind: 'Super', label };
  const declared = context.inference.shapes
    .supertypesOf(self)
    .find((each) => each.kind === 'class' && each.symbol === target);
  const typeRef =
    declared?.kind === 'class' ? { ...classType(context, declared, false), args: [] } : undefined;
  return {
    kind: 'Super',
    label,
    typeRef: target.qualifiedName === 'java.lang.Object' ? undefined : typeRef,
  };
}

function topLevelReference(context: Context, member: Member): Reference {
  const symbol = context.symbols.of(member);
  const { packageName } = member.owner;
  const path = packageName ? `${packageName}.${symbol.name}` : symbol.name;
  const isFree =
    !isHidden(context, member, symbol.name, member.owner) &&
    (member.kind === 'method' || context.classNames.claim(symbol.name, path));
  if (isFree || !packageName) return { ...build.name(symbol.name, symbol), importPath: path };
  return build.member(dottedName(packageName), symbol.name, symbol);
}
