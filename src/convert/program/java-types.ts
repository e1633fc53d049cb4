// Small questions about Java types and trees that every stage of the conversion asks.
import type * as J from '../../java/ast.js';
import { BOX_NAMES as SIMPLE_BOX_NAMES } from '../../java/model/primitives.js';
import type { JavaProgram } from '../../java/model/program.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import type { JavaType, PrimitiveName } from '../../java/model/types.js';

export const UNKNOWN_TYPE: JavaType = { kind: 'unknown', args: [] };

export const BOX_NAMES = Object.fromEntries(
  Object.entries(SIMPLE_BOX_NAMES).map(([primitive, box]) => [primitive, `java.lang.${box}`]),
) as Readonly<Record<PrimitiveName, string>>;

const PRIMITIVE_OF_BOX = new Map(
  Object.entries(BOX_NAMES).map(([primitive, box]) => [box, primitive as PrimitiveName]),
);

export function primitiveOfBox(symbol: ClassSymbol): PrimitiveName | undefined {
  return PRIMITIVE_OF_BOX.get(symbol.qualifiedName);
}

export function typeOf(node: J.Expr | J.TypeNode | undefined): JavaType {
  return node?.type ?? UNKNOWN_TYPE;
}

/** The class whose members a value of this type has; for a type variable, its first bound. */
export function classOf(type: JavaType | undefined): ClassSymbol | undefined {
  switch (type?.kind) {
    case 'class':
      return type.symbol;
    case 'variable':
      return classOf(type.symbol.bounds[0]);
    case 'captured':
      return classOf(type.upper);
    case 'wildcard':
      return type.variance === 'extends' ? classOf(type.bound) : undefined;
    case 'intersection':
      return classOf(type.parts[0]);
    default:
      return undefined;
  }
}

/** The primitive that a type is, or unboxes to. */
export function unboxed(type: JavaType | undefined): PrimitiveName | undefined {
  if (type?.kind === 'primitive') return type.name;
  const symbol = classOf(type);
  return symbol && primitiveOfBox(symbol);
}

export function isClass(type: JavaType | undefined, qualifiedName: string): boolean {
  return classOf(type)?.qualifiedName === qualifiedName;
}

export const isString = (type: JavaType | undefined): boolean => isClass(type, 'java.lang.String');

export function isObject(type: JavaType | undefined): boolean {
  return type?.kind === 'class' && type.symbol.qualifiedName === 'java.lang.Object';
}

/** Its own type arguments are left out. The model's `isRaw` also looks at the outer class. */
export function lacksTypeArguments(type: JavaType | undefined): boolean {
  return type?.kind === 'class' && type.args.length < type.symbol.typeParameters.length;
}

/** Its members are erased: it is raw, or a type variable with a raw bound. */
export function isRawReceiver(type: JavaType | undefined): boolean {
  if (type?.kind === 'captured') return isRawReceiver(type.upper);
  return type?.kind === 'variable'
    ? type.symbol.bounds.some(isRawReceiver)
    : lacksTypeArguments(type);
}

export const isStatic = (symbol: MemberSymbol): boolean => symbol.modifiers.has('static');

export function isInterface(symbol: ClassSymbol): boolean {
  return symbol.classKind === 'interface' || symbol.classKind === 'annotation';
}

export function isField(symbol: VariableSymbol): boolean {
  return symbol.role === 'field' || symbol.role === 'enumConstant';
}

export function isNullLiteral(expr: J.Expr): boolean {
  if (expr.kind === 'Cast') return isNullLiteral(expr.operand);
  return expr.kind === 'Literal' && expr.literalKind === 'null';
}

/** A field of this type has that value before anything is stored in it. */
export function isDefaultValue(expr: J.Expr, type: JavaType): boolean {
  if (type.kind !== 'primitive') return isNullLiteral(expr);
  return Object.is(expr.constant, 0) || expr.constant === 0n || expr.constant === false;
}

export function variableOf(expr: J.Expr): VariableSymbol | undefined {
  if (expr.kind !== 'Name' && expr.kind !== 'FieldAccess') return undefined;
  return expr.referent?.kind === 'variable' ? expr.referent.symbol : undefined;
}

/** The variable of `x` or `this.x`: one that no other object has a say in. */
export function ownVariableOf(expr: J.Expr): VariableSymbol | undefined {
  const variable = variableOf(expr);
  if (!variable || expr.kind !== 'FieldAccess' || isStatic(variable)) return variable;
  return expr.receiver.kind === 'This' ? variable : undefined;
}

/** A name that stands for a class or a package, not a value. */
export function isQualifier(expr: J.Expr): boolean {
  if (expr.kind !== 'Name' && expr.kind !== 'FieldAccess') return false;
  return expr.referent?.kind === 'class' || expr.referent?.kind === 'package';
}

/** The operand that `expr` compares with null. */
export function nullTested(expr: J.Expr): J.Expr | undefined {
  if (expr.kind !== 'Binary' || (expr.operator !== '==' && expr.operator !== '!=')) return;
  if (isNullLiteral(expr.right)) return expr.left;
  return isNullLiteral(expr.left) ? expr.right : undefined;
}

export function statementsOf(statement: J.Statement): readonly J.Statement[] {
  return statement.kind === 'Block' ? statement.statements : [statement];
}

export function enclosingClasses(symbol: ClassSymbol): ClassSymbol[] {
  const chain: ClassSymbol[] = [];
  for (let at: ClassSymbol | undefined = symbol; at; at = at.outer) chain.push(at);
  return chain;
}

export function ownerOf(symbol: MemberSymbol): ClassSymbol | undefined {
  return symbol.kind === 'class' ? symbol.outer : symbol.owner;
}

export function hasAnnotation(symbol: MemberSymbol, ...simpleNames: string[]): boolean {
  return symbol.annotations.some(({ name }) => simpleNames.includes(simpleName(name)));
}

/** An annotation's value as a list, since `{x}` may be written `x`. */
export function valuesOf(value: J.AnnotationValue | undefined): J.AnnotationValue[] {
  if (!value) return [];
  return value.kind === 'AnnotationArray' ? value.elements : [value];
}

export function simpleName(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `java.util.Objects.requireNonNull` */
export function methodName(method: MethodSymbol): string {
  return `${method.owner.qualifiedName}.${method.name}`;
}

function erasedName(type: JavaType): string {
  if (type.kind === 'primitive') return type.name;
  if (type.kind === 'array') return `${erasedName(type.element)}[]`;
  if (type.kind === 'unknown') return type.name ?? '?';
  return classOf(type)?.name ?? 'Object';
}

const signatures = new WeakMap<MethodSymbol, string>();

/** `indexOf(String,int)`: how the mapping tables name a method. */
export function signatureOf(method: MethodSymbol): string {
  let signature = signatures.get(method);
  if (signature === undefined) {
    signature = `${method.name}(${method.parameters.map(({ type }) => erasedName(type)).join()})`;
    signatures.set(method, signature);
  }
  return signature;
}

/** Calls `visit` for every class and type variable that a type mentions. */
export function forEachMention(type: JavaType, visit: (mention: JavaType) => void): void {
  switch (type.kind) {
    case 'class':
    case 'unknown':
      visit(type);
      for (const argument of type.args) forEachMention(argument, visit);
      return;
    case 'array':
      return forEachMention(type.element, visit);
    case 'wildcard':
      return type.bound && forEachMention(type.bound, visit);
    case 'intersection':
      return type.parts.forEach((part) => forEachMention(part, visit));
    case 'variable':
    case 'captured':
      return visit(type);
    case 'primitive':
    case 'null':
    case 'void':
      return;
  }
}

export function mentions(type: JavaType, test: (mention: JavaType) => boolean): boolean {
  let found = false;
  forEachMention(type, (mention) => (found ||= test(mention)));
  return found;
}

/** The value under `key`, made and stored on first use. */
export function cached<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

export function isPublicOrProtected({ modifiers }: MemberSymbol): boolean {
  return modifiers.has('public') || modifiers.has('protected');
}

/** An enum is left out: only the names of its constants are stored. */
export function isSerializable(program: JavaProgram, symbol: ClassSymbol): boolean {
  const serializable = program.findClass('java.io.Serializable');
  return (
    symbol.classKind !== 'enum' &&
    serializable !== undefined &&
    program.isSubclass(symbol, serializable)
  );
}
