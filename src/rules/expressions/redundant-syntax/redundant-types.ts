// Types and type arguments that Kotlin would infer by itself.
import type * as K from '../../../kotlin/ast.js';
import { containsNode } from '../../../kotlin/walk.js';
import {
  className,
  isPlatformType,
  isPrimitiveType,
  mentionsTypeParameter,
  sameClass,
  sameType,
  sameTypeIgnoringNull,
  update,
  type Edit,
  type Facts,
  type RuleContext,
} from '../../engine/index.js';
import {
  asMethodCall,
  constructedClass,
  declaredParameters,
  mayBeOverloaded,
} from '../../code/calls.js';
import { elementType, familyOfClass } from '../../code/type-families.js';
import { acceptsSubtype, isEmptyCollection } from '../../code/collection-uses.js';
import { commonElementType, expectedType, standaloneType } from '../../engine/typing/index.js';
import { literalClass } from '../../code/class-literals.js';

const FACTORY = /^kotlin\.(collections\.)?(empty\w+|\w*(array|list|set|map)Of)$/i;

/** The reader sees the type in the expression itself. */
function showsType(expr: K.Expr, facts: Facts): boolean {
  if (expr.kind === 'Prefix') return showsType(expr.operand, facts);
  if (expr.kind === 'Literal' || expr.kind === 'StringTemplate') return true;
  const isFactory = /^kotlin\..*Of(Nulls)?$/.test(facts.symbolOf(expr)?.qualifiedName ?? '');
  return expr.kind === 'Call' && (isFactory || constructedClass(expr, facts) !== undefined);
}

function isHidden(node: K.Property): boolean {
  return node.symbol?.kind === 'local' || node.modifiers.includes('private');
}

/** `val m: MutableMap<K, V> = HashMap<K, V>()`, where no use can tell the difference. */
function mayNarrow(node: K.Property, declared: K.Type, inferred: K.Type, facts: Facts): boolean {
  if (node.binding !== 'val' || !isHidden(node) || declared.nullable) return false;
  if (!node.symbol || node.symbol.outside) return false;
  if (!/\.(Hash(Map|Set)|ArrayList)$/.test(constructedClass(node.initializer, facts) ?? ''))
    return false;
  return (
    /\.Mutable\w+$/.test(className(declared) ?? '') &&
    haveSameArguments(declared, inferred) &&
    !facts.hasUnresolvedUses(node.symbol) &&
    facts.usesOf(node.symbol).every((use) => acceptsSubtype(use, facts))
  );
}

function haveSameArguments(a: K.Type, b: K.Type): boolean {
  if (a.kind !== 'NamedType' || b.kind !== 'NamedType') return false;
  return sameTypeIgnoringNull(a, { ...a, args: b.args });
}

/** `val l: MutableList<T> = mutableListOf()` is shorter with `<T>` on the call. */
function movableArguments(
  declared: K.Type,
  value: K.Expr,
  facts: Facts,
): K.TypeArgument[] | undefined {
  if (value.kind !== 'Call' || value.typeArgs.length > 0 || value.trailingLambda) return undefined;
  if (declared.kind !== 'NamedType' || declared.args.length === 0 || declared.outer)
    return undefined;
  if (declared.args.some((arg) => arg.variance || !arg.typeRef)) return undefined;
  const isNew =
    isEmptyCollection(value, facts) || (value.args.length === 0 && constructedClass(value, facts));
  return isNew ? declared.args : undefined;
}

/** `mock(T::class.java)` shows its type, and is never null. */
function isMockOf(type: K.Type, value: K.Expr, facts: Facts): boolean {
  if (value.kind !== 'Call' || facts.symbolOf(value)?.qualifiedName !== 'org.mockito.Mockito.mock')
    return false;
  const mocked = literalClass(value.args[0]?.value, facts);
  return mocked !== undefined && sameType(type, mocked);
}

export function checkPropertyType(node: K.Property, { facts, mode, report }: RuleContext): void {
  const { typeRef, initializer } = node;
  if (!typeRef || !initializer || typeRef.annotations?.length || node.backingField) return;
  const isLocal = node.symbol?.kind === 'local';
  if (
    mode === 'lint'
      ? !isLocal || !showsType(initializer, facts)
      : !isHidden(node) && !showsType(initializer, facts) && !node.modifiers.includes('const')
  )
    return;
  // Code in the initializer may lead back to the property, whose type would then depend on itself.
  const isCyclic = (each: K.Node): boolean =>
    each.kind === 'Lambda' ||
    each.kind === 'ObjectExpression' ||
    (each.kind === 'Name' && each.symbol === node.symbol);
  if (!isLocal && containsNode(initializer, isCyclic)) return;

  if (mode === 'convert' && node.binding === 'val' && isMockOf(typeRef, initializer, facts))
    return report({
      node: typeRef,
      message: 'The type can be inferred.',
      fix: [update(node, { typeRef: undefined }), update(initializer, { type: typeRef })],
    });
  const moved = mode === 'convert' ? movableArguments(typeRef, initializer, facts) : undefined;
  const made = facts.typeOf(initializer);
  const inferred =
    moved && made?.kind === 'NamedType'
      ? { ...made, args: moved }
      : standaloneType(initializer, facts);
  if (!inferred) return;
  // Only a local `val` keeps the smart cast of the variable that it copies.
  const isSmartCast = facts.declaredTypeOf(initializer)?.nullable === true && !inferred.nullable;
  if (isSmartCast && (!isLocal || node.binding === 'var')) return;
  if (isPlatformType(inferred)) {
    // Only the written type says what is known of a Java value; a boxed one may pick other overloads.
    if (!isLocal || node.binding === 'var' || typeRef.nullable || isPrimitiveType(typeRef)) return;
  }
  if (!sameType(typeRef, inferred) && !mayNarrow(node, typeRef, inferred, facts)) return;
  const fix = [update(node, { typeRef: undefined })];
  if (moved && initializer.kind === 'Call')
    fix.push(update(initializer, { typeArgs: moved, type: inferred }));
  report({ node: typeRef, message: 'The type can be inferred.', fix });
}

/** Removes the type of a parameter. Its uses keep it, as a fact. */
function untyped(node: K.Parameter, facts: Facts): Edit[] {
  const uses = facts.usesOf(node.symbol).filter((use) => use.kind === 'Name');
  return [
    update(node, { typeRef: undefined }),
    ...uses.map((use) => update(use, { type: node.typeRef })),
  ];
}

export function checkLoopVariableType(node: K.For, { facts, mode, report }: RuleContext): void {
  const { variable, iterable } = node;
  const last = variable.kind === 'Parameter' ? variable : variable.entries.at(-1);
  if (!last?.typeRef || mode === 'lint') return;
  const indexed = variable !== last ? asMethodCall(iterable, 'withIndex') : undefined;
  if (variable !== last && !indexed) return;
  const element = elementType(facts.typeOf(indexed?.receiver ?? iterable));
  if (!element || !sameType(element, last.typeRef)) return;
  report({ node: last.typeRef, message: 'The type can be inferred.', fix: untyped(last, facts) });
}

/** Whether the result that is expected of the call settles all its type arguments. */
function followsFromResult(node: K.Call, facts: Facts): boolean {
  const made = facts.typeOf(node);
  // The result of `mapTo` is its argument.
  const outer = facts.parent(node)?.kind === 'Argument' ? facts.enclosing(node, 'Call') : undefined;
  const isDestination =
    outer &&
    /^kotlin\.collections\.(map|filter)To$/.test(facts.symbolOf(outer)?.qualifiedName ?? '');
  const expected = expectedType(isDestination ? outer : node, facts);
  if (made?.kind !== 'NamedType' || expected?.kind !== 'NamedType') return false;
  if (
    !sameTypeIgnoringNull(made, { ...made, args: node.typeArgs }) ||
    !haveSameArguments(expected, made)
  )
    return false;
  const isLibrary = [made, expected].every((type) => familyOfClass(className(type)) !== undefined);
  if (!isLibrary && !sameTypeIgnoringNull(made, expected)) return false;
  // A covariant result leaves room for a narrower argument, which would show in an array's class.
  const isFactory =
    constructedClass(node, facts) !== undefined ||
    FACTORY.test(facts.symbolOf(node)?.qualifiedName ?? '');
  return isFactory && (className(made) !== 'kotlin.Array' || !expected.args[0]?.variance);
}

/** Whether each type argument is exactly the type of the arguments whose parameters mention it. */
function followsFromArguments(node: K.Call, facts: Facts): boolean {
  const [only, ...others] = node.typeArgs;
  const element = others.length === 0 ? commonElementType(node, facts) : undefined;
  if (element)
    return (
      only?.typeRef !== undefined && !isPlatformType(element) && sameType(element, only.typeRef)
    );

  const symbol = facts.symbolOf(node);
  const generic = facts.declarationOf(symbol?.kind === 'constructor' ? symbol.owner : symbol);
  const parameters = declaredParameters(node, facts);
  if ((generic?.kind !== 'Function' && generic?.kind !== 'Class') || !parameters) return false;
  if (mayBeOverloaded(node, facts) || parameters.length !== node.args.length) return false;
  const bindings = new Map(
    generic.typeParameters.map((each, index) => [each.symbol, node.typeArgs[index]?.typeRef]),
  );
  const settled = new Set<unknown>();
  const matches = (pattern: K.Type | undefined, actual: K.Type | undefined): boolean => {
    if (!mentionsTypeParameter(pattern)) return true;
    if (pattern?.kind !== 'NamedType' || actual?.kind !== 'NamedType' || actual.platform)
      return false;
    const bound = bindings.get(pattern.symbol);
    if (bound) {
      settled.add(pattern.symbol);
      return (
        sameType(
          pattern.nullable && !bound.nullable ? { ...actual, nullable: false } : actual,
          bound,
        ) && !(pattern.nullable && bound.nullable)
      );
    }
    return (
      sameClass(pattern, actual) &&
      pattern.args.every(
        (arg, index) =>
          !actual.args[index]?.variance && matches(arg.typeRef, actual.args[index]?.typeRef),
      )
    );
  };
  const allMatch = node.args.every(
    (arg, index) =>
      arg.name === undefined &&
      !parameters[index]?.modifiers.includes('vararg') &&
      matches(parameters[index]?.typeRef, standaloneType(arg.value, facts)),
  );
  return allMatch && settled.size === bindings.size;
}

export function checkTypeArguments(node: K.Call, { facts, mode, report }: RuleContext): void {
  const [first] = node.typeArgs;
  if (!first || (mode === 'lint' && facts.parent(node)?.kind !== 'Property')) return;
  if (!followsFromResult(node, facts) && !followsFromArguments(node, facts)) return;
  report({
    node: first,
    message: 'The type arguments can be inferred.',
    fix: [update(node, { typeArgs: [] })],
  });
}
