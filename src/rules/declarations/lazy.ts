import { isAnnotated } from '../../kotlin/annotations.js';
import type * as K from '../../kotlin/ast.js';
import { block, call, lambda, librarySymbol, name, returnExpr } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import { jvmGetterName } from '../classes/accessor-names.js';
import { type Cache, cacheOf, holdingOf, isUsedOnlyIn } from '../classes/cached-values.js';
import { Exposure, mayBeCalledBySuperclass } from '../classes/construction.js';
import { mergeComments } from '../classes/merged-docs.js';
import {
  annotationsExcept,
  constructorParameters,
  has,
  holderOf,
  inherits,
  isObject,
  resultOf,
  superclassesOf,
  functionsNamed,
} from '../classes/members.js';
import { isBackingFieldUse } from '../classes/renaming.js';
import { isPropertyNameTaken } from '../classes/scopes.js';
import { isRunUnder } from '../code/callers.js';
import {
  type Edit,
  type Facts,
  insertBefore,
  remove,
  update,
  withNullability,
} from '../engine/index.js';
import type { Rule, RuleContext } from '../engine/index.js';

export const lazy: Rule = {
  id: 'lazy',
  summary: 'A value that its getter computes on first use and then keeps becomes `by lazy`.',
  unsafeWhen: 'the value may be null, or the object is serialized or cloned',
  phase: 'classes',
  examples: [
    {
      before: `class Report(private val lines: List<String>) {
    private var cached: String? = null

    val text: String
        get() {
            if (cached == null) {
                cached = "Lines: " + lines.size
            }
            return cached!!
        }
}`,
      after: `class Report(private val lines: List<String>) {
    val text: String by lazy { "Lines: " + lines.size }
}`,
    },
  ],
  visitors: {
    Function(node, context) {
      if (node.parameters.length + node.typeParameters.length > 0 || has(node, 'suspend')) return;
      if (!node.receiver) inspect(node, node, context);
    },
    Property(node, context) {
      if (node.getter && !node.receiver && !node.setter?.body) inspect(node, node.getter, context);
    },
  },
};

type Owner = K.Function | K.Property;
type Getter = K.Function | K.Accessor;

function lazyCall(statements: K.Statement[]): K.Call {
  return call(name('lazy', librarySymbol('function', 'kotlin.lazy')), [], lambda([], statements));
}

function inspect(node: Owner, getter: Getter, context: RuleContext): void {
  const { facts, report } = context;
  const holder = holderOf(node, facts);
  if (holder?.kind !== 'Class' || !getter.body) return;
  const cache = cacheOf(getter.body, facts);
  if (!cache) return inspectHolder(node, getter, holder, context);

  const { field } = cache;
  if (
    holderOf(field, facts) !== holder ||
    !field.typeRef ||
    !isOnlyCache(field, node, getter, facts)
  )
    return;
  // The getter asserts what the value does not promise.
  if (mayBeNull(cache.value, facts) && !facts.typeOfSymbol(node.symbol)?.nullable) return;
  if (isNeededEarly(field, holder, facts) || seesParameter(cache, holder)) return;
  // A composable function can be called only from another, and the lambda of `lazy` is none.
  if (isAnnotated(node, 'Composable') || isAnnotated(getter, 'Composable')) return;
  if (node.kind === 'Function' && clashesWithGetter(field, holder, facts)) return;
  const type = withNullability(field.typeRef, mayBeNull(cache.value, facts));
  const fix = node.kind === 'Function' ? fixFunction(node, cache, type) : fixProperty(node, cache);
  if (!fix) return;
  // The converter goes on to make the function the property. The linter may not be allowed to.
  if (
    context.mode === 'lint' &&
    node.kind === 'Function' &&
    node.name === jvmGetterName(field.name)
  )
    return;
  const message = `\`${field.name}\` is computed once, on first use: use \`by lazy\`.`;
  report({ node: field, message, fix, unsafe: hazard(cache, node, holder, facts) });
}

function isOnlyCache(field: K.Property, node: Owner, getter: Getter, facts: Facts): boolean {
  if (annotationsExcept(field, 'Volatile', 'Transient').length > 0) return false;
  if (field !== node)
    return (
      has(field, 'private') && !field.getter && !field.setter && isUsedOnlyIn(field, getter, facts)
    );
  const isAssignable = !has(field, 'private') && !(field.setter && has(field.setter, 'private'));
  return !isAssignable && facts.writesOf(field.symbol).every(isBackingFieldUse);
}

/** A private property has no getter on the JVM until it is delegated. */
function clashesWithGetter({ name }: K.Property, holder: K.Class, facts: Facts): boolean {
  const getter = jvmGetterName(name);
  const inherited = superclassesOf(holder, facts).flatMap((each) => functionsNamed(each, getter));
  const own = functionsNamed(holder, getter).filter(
    ({ body }) => cacheOf(body, facts)?.field.name !== name,
  );
  return [...inherited, ...own].some(({ parameters }) => parameters.length === 0);
}

/** The delegate exists only once the initializers above it have run. */
function isNeededEarly(field: K.Property, holder: K.Class, facts: Facts): boolean {
  const exposure = new Exposure(holder, facts);
  const callsProject = (node: K.Node): boolean =>
    node.kind === 'Call' && facts.symbolOf(node)?.origin === 'project';
  for (const member of holder.members) {
    if (member === field) break;
    const code =
      member.kind === 'Property' ? member.initializer : member.kind === 'Init' ? member : undefined;
    // Any code can reach an object, with no help from `this`.
    if (code && isObject(holder) && containsNode(code, callsProject)) return true;
    exposure.run(code);
  }
  return exposure.reaches(field.symbol);
}

/** In an initializer, a parameter of the constructor would capture its name. */
function seesParameter({ prelude, value }: Cache, holder: K.Class): boolean {
  const names = constructorParameters(holder).flatMap((each) => (each.binding ? [] : each.name));
  const isCaptured = (node: K.Node): boolean => node.kind === 'Name' && names.includes(node.name);
  return [...prelude, value].some((node) => containsNode(node, isCaptured));
}

function hazard(
  { field, value }: Cache,
  node: Owner,
  holder: K.Class,
  facts: Facts,
): string | undefined {
  if (field.symbol?.outside?.reflective || inherits(holder, /\.(Serializable|Cloneable)$/)) {
    return 'the object may be serialized or cloned, and the delegate with it';
  }
  const isOverride = (each: K.Node): boolean =>
    'modifiers' in each && has(each, 'override') && holderOf(each, facts) === holder;
  if (mayBeCalledBySuperclass(holder, facts) && isRunUnder([node], isOverride, facts)) {
    return 'the constructor of the superclass may ask for the value before the delegate exists';
  }
  return mayBeNull(value, facts) ? 'a null value was computed again on each use' : undefined;
}

function mayBeNull(value: K.Expr, facts: Facts): boolean {
  const nullability = facts.nullability(value);
  return nullability === 'platform'
    ? facts.typeOf(value)?.nullable !== false
    : nullability !== 'non-null';
}

function fixFunction(node: K.Function, { field, prelude, value }: Cache, typeRef: K.Type): Edit[] {
  const delegate = lazyCall([...prelude, value]);
  const read = name(field.name, field.symbol, typeRef);
  return [
    update(field, { binding: 'val', annotations: [], typeRef, initializer: undefined, delegate }),
    update(node, {
      annotations: annotationsExcept(node, 'Synchronized'),
      body: node.body?.kind === 'Block' ? block([returnExpr(read)]) : read,
    }),
  ];
}

function fixProperty(node: K.Property, { field, prelude, value }: Cache): Edit[] | undefined {
  if (field !== node && node.binding === 'var') return undefined;
  if (node.getter && annotationsExcept(node.getter, 'Synchronized').length > 0) return undefined;
  const changes = {
    binding: 'val' as const,
    annotations: annotationsExcept(node, 'Volatile', 'Transient'),
    initializer: undefined,
    getter: undefined,
    setter: undefined,
    delegate: lazyCall([...prelude, value]),
  };
  if (field === node) return [update(node, changes)];
  // It takes the place of the field, which has been shown to be early enough.
  const leading = mergeComments(field.leading, node.leading);
  const { name: propertyName, symbol, modifiers, typeRef } = node;
  return [
    remove(node),
    update(field, { ...changes, name: propertyName, symbol, modifiers, typeRef, leading }),
  ];
}

function inspectHolder(
  node: Owner,
  getter: Getter,
  object: K.Class,
  { facts, report }: RuleContext,
): void {
  const holding = holdingOf(resultOf(getter.body), facts);
  if (!holding || !isObject(object) || node.kind !== 'Function') return;
  const { holder, field, value } = holding;
  const isTaken = isPropertyNameTaken(
    object,
    { name: field.name, isPrivate: true, replaced: new Set([field]) },
    facts,
  );
  const outer = has(object, 'companion') ? facts.parent(object) : object;
  if (isTaken || facts.parent(holder) !== outer || !field.symbol) return;
  const isFirst = object.members.slice(0, object.members.indexOf(node)).every((member) => {
    const initializer = member.kind === 'Property' ? member.initializer : undefined;
    return member.kind !== 'Init' && (!initializer || facts.isPure(initializer));
  });
  if (!isFirst) return;
  const symbol = { ...field.symbol, owner: node.symbol?.owner, isStatic: node.symbol?.isStatic };
  const delegate = lazyCall([value]);
  const moved: K.Property = {
    ...field,
    symbol,
    modifiers: ['private'],
    annotations: [],
    initializer: undefined,
    delegate,
  };
  const fix = [
    remove(holder),
    insertBefore(node, moved),
    update(node, { body: block([returnExpr(name(field.name, symbol, field.typeRef))]) }),
  ];
  report({
    node: holder,
    message: `\`${holder.name}\` only delays its value: use \`by lazy\`.`,
    fix,
  });
}
