// Classes: their headers, and where each member goes.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MemberSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import { ENUM_HELPERS_NAME, isEnumHelper } from '../../analysis/members/enum-helpers.js';
import { classOf, isInterface, isObject, isStatic, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import { implicitSuperConstructor } from '../../program/usage.js';
import { isKnownClass, listenerSymbol } from '../../frameworks/unresolved.js';
import { isAny } from '../../infer/shapes/shape.js';
import { suppressBrokenBounds } from '../types/raw-bounds.js';
import { annotationElements, metaAnnotations } from './annotation-classes.js';
import { translateAnnotations } from './annotations.js';
import { translateArguments } from '../calls/arguments.js';
import { forwarder, missingOverrides } from './bridges.js';
import {
  hasSuperclass,
  implicitSuperArguments,
  translateConstructor,
  translateInitializer,
} from './constructors.js';
import type { Context, Position } from '../context.js';
import { translateFields } from './fields.js';
import { checkKotlinUses } from './kotlin-callers.js';
import { translateMethod } from './methods.js';
import { classModifiers, extendsJavaObject } from './modifiers.js';
import { canonicalConstructor, completeRecord } from './records.js';
import { holdsCompanion } from '../expressions/references.js';
import { carry, carryDangling } from '../trivia.js';
import { kotlinType, typeParameters } from '../types/types.js';
import { serialVersionOf } from './serial-version.js';

/** What Kotlin adds for itself. */
const IMPLICIT_SUPERTYPES = new Set(['java.lang.Enum', 'java.lang.Record']);

const inside = (owner: ClassSymbol): Partial<Position> => ({
  owner,
  isStatic: false,
  isThisHidden: false,
  method: undefined,
  returnLabel: undefined,
  loop: undefined,
  prelude: undefined,
});

export function translateClass(context: Context, symbol: ClassSymbol): K.Class {
  const { declaration } = symbol;
  if (!declaration) throw new Error(`${symbol.name} has no source.`);
  checkKotlinUses(context, symbol);
  refuseUnusable(context, symbol);
  const isAnnotation = symbol.classKind === 'annotation';
  const node: K.Class = {
    kind: 'Class',
    keyword: symbol.classKind === 'interface' ? 'interface' : 'class',
    name: context.analysis.names.of(symbol),
    symbol: context.symbols.of(symbol),
    modifiers: classModifiers(context, symbol),
    annotations: isAnnotation
      ? metaAnnotations(context, declaration)
      : translateAnnotations(context, declaration.annotations, declaration, symbol),
    typeParameters: typeParameters(context, symbol.typeParameters),
    supertypes: isAnnotation ? [] : translateSupertypes(context, symbol),
    entries: [],
    members: [],
  };
  if (extendsJavaObject(context, symbol))
    node.supertypes.unshift({ kind: 'Supertype', typeRef: build.namedType('java.lang.Object') });
  const [superclass] = node.supertypes;
  if (
    superclass &&
    (hasSuperclass(symbol) || extendsJavaObject(context, symbol)) &&
    symbol.constructors.every((each) => !each.declaration)
  ) {
    const constructor = implicitSuperConstructor(symbol);
    superclass.args = context.within(inside(symbol), () => implicitSuperArguments(context, symbol));
    superclass.symbol = constructor && context.symbols.of(constructor);
  }
  context.inScope(() => {
    if (isAnnotation) node.primaryConstructor = annotationElements(context, symbol.methods);
    node.entries = declaration.enumConstants.map((constant) =>
      translateEnumEntry(context, constant),
    );
    node.members = translateMembers(context, symbol, declaration);
    if (symbol.classKind === 'record') completeRecord(context, declaration, symbol, node);
    node.members.push(
      ...translateEnumHelpers(context, symbol),
      ...translateCompanion(context, symbol, declaration),
    );
  }, inside(symbol));
  suppressBrokenBounds(context, node);
  return carryDangling(
    declaration,
    symbol.nesting === 'local' && !context.analysis.homes.isMoved(symbol)
      ? node
      : carry(declaration, node),
  );
}

/** Some framework would fail on any Kotlin form of the class or of a member. */
function refuseUnusable({ analysis, offset }: Context, symbol: ClassSymbol): void {
  for (const each of [symbol, ...symbol.methods]) {
    const obstacle = analysis.exposure.obstacleFor(each);
    if (obstacle)
      throw new SourceError(obstacle.message, each.declaration?.start ?? offset, obstacle.advice);
  }
}

function translateSupertypes(context: Context, symbol: ClassSymbol): K.Supertype[] {
  const annotation = symbol.interfaces
    .map(classOf)
    .find((each) => each?.classKind === 'annotation');
  if (annotation) {
    throw new SourceError(
      `Kotlin cannot implement the annotation ${annotation.name}.`,
      symbol.declaration?.start ?? context.offset,
      `Leave this class as Java, or create the annotation in Kotlin with ${annotation.name}(…).`,
    );
  }
  return context.inference.shapes
    .supertypesOf(symbol)
    .filter(
      (shape) =>
        !isAny(shape) &&
        !(shape.kind === 'class' && IMPLICIT_SUPERTYPES.has(shape.symbol.qualifiedName)),
    )
    .map((shape) => ({ kind: 'Supertype', typeRef: kotlinType(context, shape, false) }));
}

export function translateAnonymousClass(
  context: Context,
  creation: J.New,
  declaration: J.ClassDecl,
): K.Class {
  const { symbol } = declaration;
  if (!symbol) throw new Error('An anonymous class has no symbol.');
  const supertypes = translateSupertypes(context, symbol);
  const [supertype] = supertypes;
  const created = creation.typeNode.type;
  const isKnown = created?.kind === 'class' ? undefined : isKnownClass(created, symbol);
  // An unresolved type is taken for a class if it has arguments or is not named like an interface.
  const isClass =
    created?.kind === 'class'
      ? !isInterface(created.symbol) && !isObject(created)
      : creation.args.length > 0 ||
        (isKnown ?? !/(Listener|Callback|Watcher|Observer|able|er)$/.test(creation.typeNode.name));
  const listener = listenerSymbol(created, symbol);
  if (listener && supertype?.typeRef.kind === 'NamedType') supertype.typeRef.symbol = listener;
  if (supertype && isClass) {
    // Among these arguments, a bare `this` is the superclass's companion object.
    const isThisHidden = context.at.isThisHidden || inheritsCompanion(context, symbol);
    supertype.args = context.within(
      { isThisHidden },
      () => translateArguments(context, creation, undefined).args,
    );
    supertype.symbol = creation.resolved && context.symbols.of(creation.resolved.method);
  }
  if (created?.kind !== 'class' && creation.args.length === 0 && isKnown === undefined) {
    context.note(
      creation,
      `${creation.typeNode.name} is unresolved, and was taken to be ${isClass ? 'a class' : 'an interface'}.`,
    );
  }
  const members = context.inScope(
    () => translateMembers(context, symbol, declaration),
    inside(symbol),
  );
  const node = build.objectDeclaration(members, { symbol: context.symbols.of(symbol), supertypes });
  return carryDangling(declaration, node);
}

/** A class that is out of sight may be Kotlin's, and have one. */
function inheritsCompanion({ analysis }: Context, symbol: ClassSymbol): boolean {
  return analysis.program
    .ancestors(symbol)
    .some(
      (each) =>
        !each.packageName.startsWith('java.') && [...each.fields, ...each.methods].some(isStatic),
    );
}

function translateEnumEntry(context: Context, constant: J.EnumConstant): K.EnumEntry {
  const { body, symbol } = constant;
  const bodySymbol = body?.symbol;
  const entry: K.EnumEntry = {
    kind: 'EnumEntry',
    name: constant.name,
    symbol: symbol && context.symbols.of(symbol),
    constructorSymbol: constant.resolved && context.symbols.of(constant.resolved.method),
    modifiers: [],
    annotations: translateAnnotations(context, constant.annotations, constant),
    args: context.within(
      { isStatic: true },
      () => translateArguments(context, constant, undefined).args,
    ),
    members:
      body &&
      bodySymbol &&
      context.inScope(() => translateMembers(context, bodySymbol, body), inside(bodySymbol)),
  };
  // Without a member, Kotlin would make no class for the entry.
  if (entry.members?.length === 0) entry.members.push({ kind: 'Init', body: build.block() });
  return carry(constant, body ? carryDangling(body, entry) : entry);
}

function symbolOf(member: J.Member): MemberSymbol | undefined {
  if (member.kind === 'Initializer') return undefined;
  return member.kind === 'FieldDecl' ? member.declarators[0]?.symbol : member.symbol;
}

function belongsInCompanion(member: J.Member): boolean {
  if (member.kind === 'Initializer') return member.isStatic;
  const symbol = symbolOf(member);
  return symbol !== undefined && symbol.kind !== 'class' && isStatic(symbol);
}

function translateMembers(
  context: Context,
  symbol: ClassSymbol,
  declaration: J.ClassDecl,
): K.Member[] {
  const { homes } = context.analysis;
  const canonical = symbol.classKind === 'record' ? canonicalConstructor(symbol) : undefined;
  const own = declaration.members.filter((member) => {
    const declared = symbolOf(member);
    if (declared && (homes.isMoved(declared) || declared === canonical)) return false;
    if (belongsInCompanion(member)) return !holdsCompanion(context, symbol);
    return !(symbol.classKind === 'annotation' && member.kind === 'MethodDecl');
  });
  const guests = homes
    .guestsOf(symbol)
    .flatMap((guest) => (guest.kind === 'class' ? [translateClass(context, guest)] : []));
  return [
    ...own.flatMap((member) => translateMember(context, member)),
    ...missingOverrides(context, symbol),
    ...(context.factories.get(symbol)?.values() ?? []),
    ...guests,
  ];
}

function translateCompanion(
  context: Context,
  symbol: ClassSymbol,
  declaration: J.ClassDecl,
): K.Class[] {
  const serialVersion = serialVersionOf(context, symbol);
  if (!holdsCompanion(context, symbol)) return [];
  const guests = context.analysis.homes.guestsOf(symbol).flatMap((guest) => {
    const members = guest.kind === 'class' ? [] : (guest.owner.declaration?.members ?? []);
    return members.filter((member) => symbolOf(member) === guest);
  });
  const helpers = new Set(enumHelpers(context, symbol));
  // A constant has to stand above its uses.
  const early = guests.filter((guest) => isFreeConstant(guest, symbol));
  const statics = [
    ...early,
    ...declaration.members.filter(
      (member) =>
        belongsInCompanion(member) && (!helpers.has(member) || isForwarded(context, member)),
    ),
    ...guests.filter((guest) => !early.includes(guest)),
  ];
  if (statics.length + serialVersion.length === 0) return [];
  const members = [
    ...serialVersion,
    ...context.within({ isStatic: true }, () =>
      statics.flatMap((member) => {
        const translated = translateMember(context, member);
        return helpers.has(member)
          ? translated.map((each) => forwarder(each, ENUM_HELPERS_NAME))
          : translated;
      }),
    ),
  ];
  const [first] = members;
  if (first) first.blankLineBefore = false;
  return [build.objectDeclaration(members, { modifiers: ['companion'], blankLineBefore: true })];
}

function translateMember(context: Context, member: J.Member): K.Member[] {
  context.offset = member.start;
  switch (member.kind) {
    case 'ClassDecl':
      return member.symbol ? [translateClass(context, member.symbol)] : [];
    case 'FieldDecl':
      return translateFields(context, member);
    case 'Initializer':
      return [translateInitializer(context, member)];
    case 'MethodDecl':
      if (!member.symbol) return [];
      return (member.symbol.isConstructor ? translateConstructor : translateMethod)(
        context,
        member,
        member.symbol,
      );
  }
}

function enumHelpers(context: Context, { declaration }: ClassSymbol): J.Member[] {
  return (declaration?.members ?? []).filter((member) => {
    const symbol = symbolOf(member);
    return (
      symbol !== undefined && symbol.kind !== 'class' && isEnumHelper(context.analysis, symbol)
    );
  });
}

/** A constant that needs no field of `host`. */
function isFreeConstant(member: J.Member, host: ClassSymbol): boolean {
  if (member.kind !== 'FieldDecl') return false;
  const needsHost = (node: J.Node): boolean => {
    const field =
      node.kind === 'Name' || node.kind === 'FieldAccess' ? variableOf(node) : undefined;
    return (
      field !== undefined &&
      (field.owner === host ||
        (field.declaration !== undefined &&
          field.declaration.start < node.start &&
          containsNode(field.declaration, needsHost)))
    );
  };
  return (
    member.declarators.every(({ symbol }) => symbol?.constant !== undefined) &&
    !containsNode(member, needsHost)
  );
}

/** Code that stays looks for it in the companion object. */
function isForwarded({ analysis }: Context, member: J.Member): boolean {
  return (
    member.kind === 'MethodDecl' &&
    member.symbol !== undefined &&
    analysis.boundary.isUsedOutside(member.symbol)
  );
}

function translateEnumHelpers(context: Context, symbol: ClassSymbol): K.Class[] {
  const { visibilities } = context.analysis;
  const helpers = enumHelpers(context, symbol);
  if (helpers.length === 0) return [];
  const symbols = helpers.flatMap((member) => symbolOf(member) ?? []);
  const members = context.within({ isStatic: true }, () =>
    helpers.flatMap((member) => translateMember(context, member)),
  );
  for (const member of members) {
    if (member.kind === 'Function' || member.kind === 'Property')
      member.modifiers = member.modifiers.filter((each) => each === 'const');
    if (member.kind === 'Function')
      member.annotations = member.annotations.filter(({ typeRef }) => typeRef.name !== 'JvmStatic');
  }
  const isPrivate = symbols.every((each) => visibilities.of(each) === 'private');
  return [
    build.objectDeclaration(members, {
      name: ENUM_HELPERS_NAME,
      modifiers: isPrivate ? ['private'] : [],
      blankLineBefore: true,
    }),
  ];
}

/** The members of an all-static class, for the top level of its file. */
export function translateFacade(context: Context, symbol: ClassSymbol): K.Statement[] {
  const statics = symbol.declaration?.members.filter(belongsInCompanion) ?? [];
  const members = context.inScope(
    () => statics.flatMap((member) => translateMember(context, member)),
    { ...inside(symbol), isStatic: true },
  );
  return members.filter((member) => member.kind === 'Function' || member.kind === 'Property');
}
