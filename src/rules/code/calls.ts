// Matching calls, and building calls of the standard library.
import type * as K from '../../kotlin/ast.js';
import { call, librarySymbol, member, name } from '../../kotlin/build.js';
import { missingImports } from '../../kotlin/imports.js';
import { unparenthesized, type Facts } from '../engine/index.js';

/** `receiver.name(args)` with plain positional arguments and no `?.`. */
export interface MethodCall {
  readonly call: K.Call;
  readonly access: K.MemberAccess;
  readonly receiver: K.Expr;
  readonly name: string;
  readonly args: readonly K.Expr[];
}

/** The arguments with the trailing lambda last, unless one is named or spread. */
export function plainArguments(node: K.Call): K.Expr[] | undefined {
  if (node.args.some((arg) => arg.name !== undefined || arg.isSpread)) return undefined;
  const values = node.args.map((arg) => arg.value);
  return node.trailingLambda ? [...values, node.trailingLambda] : values;
}

export function asMethodCall(node: K.Node | undefined, wanted?: string): MethodCall | undefined {
  if (node?.kind === 'Parenthesized') return asMethodCall(node.operand, wanted);
  if (node?.kind !== 'Call' || node.callee.kind !== 'MemberAccess') return undefined;
  const access = node.callee;
  if (access.isSafe || access.receiver.kind === 'Super') return undefined;
  if (wanted !== undefined && access.name !== wanted) return undefined;
  const args = plainArguments(node);
  return args && { call: node, access, receiver: access.receiver, name: access.name, args };
}

/** The receiver of `receiver.name`, where that is a property and not a call. */
export function receiverOfProperty(node: K.Expr, ...names: string[]): K.Expr | undefined {
  const access = unparenthesized(node);
  if (access.kind !== 'MemberAccess' || access.isSafe) return undefined;
  const isWanted = names.includes(access.name) && access.receiver.kind !== 'Super';
  return isWanted ? access.receiver : undefined;
}

export function calleeName(node: K.Call): string | undefined {
  return node.callee.kind === 'Name' || node.callee.kind === 'MemberAccess'
    ? node.callee.name
    : undefined;
}

/** The call of which `node` is the callee. */
export function callOf(node: K.Node, facts: Facts): K.Call | undefined {
  const parent = facts.parent(node);
  return parent?.kind === 'Call' && parent.callee === node ? parent : undefined;
}

/** The qualified name of the class that a call constructs. */
export function constructedClass(node: K.Expr | undefined, facts: Facts): string | undefined {
  const symbol = node?.kind === 'Call' ? facts.symbolOf(node) : undefined;
  if (symbol?.kind !== 'constructor' && symbol?.kind !== 'class') return undefined;
  return symbol.qualifiedName?.replace(/\.<init>$/, '');
}

/** The parameters that the arguments of a project function or constructor go to. */
export function declaredParameters(node: K.Node, facts: Facts): K.Parameter[] | undefined {
  const symbol = node.kind === 'EnumEntry' ? node.constructorSymbol : facts.symbolOf(node);
  const declaration = facts.declarationOf(symbol);
  switch (declaration?.kind) {
    case 'Function':
    case 'Constructor':
    case 'PrimaryConstructor':
      return declaration.parameters;
    default:
      return undefined;
  }
}

/** Whether other functions or constructors compete for the call; true if that is not known. */
export function mayBeOverloaded(node: K.Call, facts: Facts): boolean {
  const symbol = facts.symbolOf(node);
  if (!symbol || symbol.isOverloaded) return true;
  const declaration = facts.declarationOf(symbol);
  if (!declaration) return symbol.origin === 'project';
  const owner = facts.parent(declaration);
  if (declaration.kind !== 'Function') {
    if (owner?.kind !== 'Class') return true;
    const secondary = owner.members.filter((each) => each.kind === 'Constructor');
    return secondary.length + (owner.primaryConstructor ? 1 : 0) > 1;
  }
  const inherited = (symbol.owner?.supers ?? []).map((each) => facts.declarationOf(each));
  const neighbours =
    owner?.kind === 'File' ? facts.filesDeclaring(declaration.name, owner.package?.name ?? '') : [];
  return [owner, ...inherited, ...neighbours]
    .flatMap(declarationsIn)
    .some(
      (each) =>
        each.kind === 'Function' &&
        each.name === declaration.name &&
        each !== declaration &&
        !(each.symbol && symbol.supers?.includes(each.symbol)),
    );
}

function declarationsIn(node: K.Node | undefined): readonly K.Node[] {
  if (node?.kind === 'Class' || node?.kind === 'EnumEntry') return node.members ?? [];
  return node && 'statements' in node ? node.statements : [];
}

/** Names that library classes often give to methods, and the classes of the JDK that do. */
const COMMON_METHOD_NAMES: Readonly<Record<string, RegExp>> = {
  print: /^java\.io\.Print/,
  println: /^java\.io\.Print/,
  error: /Handler$|Listener$/,
  apply: /(Function|Operator)$/,
};

/** Whether a declaration in scope would take an unqualified call of this name from the library. */
export function isLibraryNameHidden(wanted: string, at: K.Node, facts: Facts): boolean {
  const declares = (node: K.Node): boolean => {
    if (node.kind === 'Class' && node.modifiers.includes('companion')) {
      return node.members.some(declares);
    }
    return node.kind === 'Function' && node.name === wanted;
  };
  const jdkOwners = Object.hasOwn(COMMON_METHOD_NAMES, wanted) && COMMON_METHOD_NAMES[wanted];
  for (const scope of facts.ancestors(at)) {
    if (declarationsIn(scope).some(declares)) return true;
    if (scope.kind === 'File') return importsName(scope, wanted);
    if (scope.kind !== 'Class') continue;
    if (jdkOwners && scope.symbol?.hasUnknownSupers) return true;
    for (const ancestor of scope.symbol?.supers ?? []) {
      const declaration = facts.declarationOf(ancestor);
      if (declarationsIn(declaration).some(declares)) return true;
      if (ancestor.declaresMethod?.(wanted)) return true;
      if (declaration || ancestor.declaresMethod || !jdkOwners) continue;
      const className = ancestor.qualifiedName ?? '';
      if (!/^(java|kotlin)\./.test(className) || jdkOwners.test(className)) return true;
    }
  }
  return false;
}

const importedNames = new WeakMap<K.File, Set<string | undefined>>();

/** A converted file has no list of imports yet; its references carry them. */
function importsName(file: K.File, wanted: string): boolean {
  let names = importedNames.get(file);
  if (!names) {
    const foreign = [...file.imports, ...missingImports(file)].filter(
      ({ path }) => !path.startsWith('kotlin.'),
    );
    names = new Set(foreign.map(({ path, alias }) => alias ?? path.split('.').at(-1)));
    importedNames.set(file, names);
  }
  return names.has(wanted);
}

/** The other parts of a library call. */
export interface CallParts {
  readonly args?: readonly (K.Expr | K.Argument)[];
  readonly lambda?: K.Lambda;
  readonly type?: K.Type;
}

/** A call of a top-level function such as `kotlin.collections.listOf`. */
export function libraryCall(qualifiedName: string, parts: CallParts = {}): K.Call {
  const symbol = librarySymbol('function', qualifiedName);
  const callee = { ...name(symbol.name, symbol), importPath: qualifiedName };
  return { ...call(callee, parts.args, parts.lambda), type: parts.type };
}

/** A call of an extension function such as `kotlin.collections.map`. */
export function extensionCall(
  receiver: K.Expr,
  qualifiedName: string,
  parts: CallParts = {},
): K.Call {
  const symbol = librarySymbol('function', qualifiedName);
  const isMember = /^kotlin\.(\w+\.)*[A-Z]/.test(qualifiedName);
  const importPath = isMember ? undefined : qualifiedName;
  const callee = { ...member(receiver, symbol.name, symbol), importPath };
  return { ...call(callee, parts.args, parts.lambda), type: parts.type };
}

export function extensionProperty(receiver: K.Expr, qualifiedName: string, type?: K.Type): K.Expr {
  const symbol = librarySymbol('property', qualifiedName);
  return { ...member(receiver, symbol.name, symbol), type };
}
