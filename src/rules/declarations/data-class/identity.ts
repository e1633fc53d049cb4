// Finds the classes whose instances may meet `equals`, `hashCode` or `toString`. It follows types,
// not values: an instance is safe for as long as every type that it passes through names its class.
import type * as K from '../../../kotlin/ast.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { isExpr, walk } from '../../../kotlin/walk.js';
import { className, type Facts } from '../../engine/index.js';
import { callOf, constructorParameters, isNullLiteral } from '../../classes/members.js';

const COLLECTION_LIBRARY = /^(kotlin|java\.util)\./;
/** Operations that store, fetch and visit elements, and never compare or print them. */
const HARMLESS =
  /^(<init>|add|addAll|addFirst|addLast|get\w*|set|put|putAll|putIfAbsent|computeIfAbsent|size|length|is(Not)?Empty|clear|iterator|hasNext|next|first\w*|last|lastOrNull|lastIndex|indices|removeAt|removeFirst|removeLast|removeIf|push|pop|poll|peek|offer|keys|values|entries|key|value|containsKey|\w*[lL]istOf|\w*[aA]rrayOf\w*|asList|emptyList|singletonList|unmodifiable(List|Map|Collection)|to(Mutable)?List|toTypedArray|stream|forEach\w*|map|mapTo|mapIndexed|filter\w*|any|all|none|count|find|sumOf|sort\w*|reversed?|withIndex|subList|let|also|apply|run|with|requireNotNull|checkNotNull|requireNonNull)$/;
/** Operations that compare or hash, and print nothing. */
const COMPARES =
  /^(equals|hashCode|hash|contains\w*|indexOf|lastIndexOf|remove\w*|distinct|\w*[sS]etOf|to(Mutable)?Set|\w*[mM]apOf|to|javaClass|groupBy|associate\w*)$/;
const KEYED_BY_FIRST = /(Map|Set|Hashtable)$/;

function classesIn(type: K.Type | undefined, found = new Set<KotlinSymbol>()): Set<KotlinSymbol> {
  if (type?.kind === 'NamedType') {
    if (type.symbol?.origin === 'project' && type.symbol.kind === 'class') found.add(type.symbol);
    for (const { typeRef } of type.args) classesIn(typeRef, found);
  } else if (type?.kind === 'FunctionType') {
    for (const each of [type.returnType, ...type.parameters.map(({ typeRef }) => typeRef)])
      classesIn(each, found);
  }
  return found;
}

class Observer {
  readonly observed = new Set<KotlinSymbol>();

  /** With `isForText`, only what may call `toString` counts. */
  constructor(
    private readonly facts: Facts,
    private readonly isForText: boolean,
  ) {
    for (const file of facts.files) walk(file, (node) => this.visit(node));
  }

  private visit(node: K.Node): void {
    if (node.kind === 'NamedType') this.noteKeys(node);
    if (node.kind === 'CallableReference') this.noteReference(node);
    if (node.kind === 'Class' && node.modifiers.includes('data')) {
      // Its generated members call those of its properties.
      for (const { typeRef } of constructorParameters(node)) classesIn(typeRef, this.observed);
    }
    if (
      !isExpr(node) ||
      callOf(node, this.facts) ||
      (this.facts.symbolOf(node)?.kind === 'class' && node.kind !== 'This')
    )
      return;
    const type = this.facts.typeOf(node);
    this.noteKeys(type);
    const classes = classesIn(type);
    const symbol = this.facts.symbolOf(node);
    if (node.kind === 'This' && symbol) classes.add(symbol);
    if (node.kind === 'Call' && symbol?.kind === 'constructor' && symbol.owner)
      classes.add(symbol.owner);
    if (classes.size === 0) return;
    const destination = this.destinationOf(node);
    if (destination === 'harmless') return;
    const kept = classesIn(destination);
    for (const each of classes) if (!kept.has(each)) this.observed.add(each);
  }

  private noteKeys(type: K.Type | undefined): void {
    if (this.isForText) return;
    if (type?.kind !== 'NamedType' || !KEYED_BY_FIRST.test(className(type) ?? type.name)) return;
    classesIn(type.args[0]?.typeRef, this.observed);
  }

  /** Instances that a reference makes or fetches go where no expression shows them. */
  private noteReference({ symbol, receiver, name }: K.CallableReference): void {
    if (symbol?.kind === 'constructor' && symbol.owner) this.observed.add(symbol.owner);
    classesIn(this.facts.typeOfSymbol(symbol), this.observed);
    const owner = receiver && name === 'class' ? this.facts.symbolOf(receiver) : undefined;
    if (owner && !this.isForText) this.observed.add(owner);
  }

  /** The type under which the value lives on; `undefined` when it goes out of sight. */
  private destinationOf(node: K.Expr): K.Type | 'harmless' | undefined {
    const { facts } = this;
    const parent = facts.parent(node);
    if (!parent || !facts.isUsedAsValue(node)) return 'harmless';
    switch (parent.kind) {
      case 'MemberAccess':
        return this.isHarmlessMember(parent.symbol) ? 'harmless' : undefined;
      case 'Argument':
        return this.parameterType(parent);
      case 'Property':
      case 'Parameter':
        return parent.typeRef ?? 'harmless';
      case 'Assignment':
        return parent.target === node ? 'harmless' : facts.typeOf(parent.target);
      case 'Return':
      case 'Function':
      case 'Accessor':
        return this.resultType(node, parent);
      case 'Binary':
        if (parent.operator === '?:') return facts.typeOf(parent);
        if (this.isForText && parent.operator !== '+') return 'harmless';
        return (parent.operator.length === 3 && parent.operator !== '!in') ||
          isNullLiteral(parent.left) ||
          isNullLiteral(parent.right)
          ? 'harmless'
          : undefined;
      case 'For':
      case 'Is':
      case 'DestructuringDeclaration':
        return 'harmless';
      case 'Index':
        return parent.receiver === node ? 'harmless' : undefined;
      case 'Lambda': {
        const call = facts.enclosing(parent, 'Call');
        return call && this.isHarmlessLibrary(facts.symbolOf(call))
          ? facts.typeOf(call)
          : undefined;
      }
      case 'NotNull':
      case 'Parenthesized':
      case 'As':
      case 'If':
        return facts.typeOf(parent);
      case 'Block':
      case 'WhenBranch': {
        const choice = facts.enclosing(parent, 'If', 'When', 'Try');
        return choice && facts.typeOf(choice);
      }
      default:
        return undefined;
    }
  }

  private isHarmlessLibrary(symbol: KotlinSymbol | undefined): boolean {
    const name = symbol?.qualifiedName ?? '';
    const simpleName = name.slice(name.lastIndexOf('.') + 1);
    return (
      COLLECTION_LIBRARY.test(name) &&
      (HARMLESS.test(simpleName) || (this.isForText && COMPARES.test(simpleName)))
    );
  }

  private isHarmlessMember(symbol: KotlinSymbol | undefined): boolean {
    if (symbol?.origin !== 'project') return this.isHarmlessLibrary(symbol);
    const owner = this.facts.declarationOf(symbol.owner);
    // Inside a generic class the instance is a `T`, which is not followed.
    const isGeneric = owner?.kind === 'Class' && owner.typeParameters.length > 0;
    return !isGeneric && (this.isForText || !/^(equals|hashCode)$/.test(symbol.name));
  }

  private parameterType(argument: K.Argument): K.Type | 'harmless' | undefined {
    const call = this.facts.parent(argument);
    if (!call || !('args' in call) || call.kind === 'NamedType' || !call.args) return undefined;
    const symbol = call.kind === 'EnumEntry' ? call.constructorSymbol : this.facts.symbolOf(call);
    if (this.isForText && symbol?.name === 'equals') return 'harmless';
    const callee = this.facts.declarationOf(symbol);
    if (callee && 'parameters' in callee && callee.kind !== 'Lambda') {
      const index = Math.min(call.args.indexOf(argument), callee.parameters.length - 1);
      const named = callee.parameters.find(({ name }) => name === argument.name);
      return (named ?? callee.parameters[index])?.typeRef;
    }
    if (call.kind !== 'Call' || !this.isHarmlessLibrary(symbol)) return undefined;
    if (/^(sort\w*|reverse)$/.test(symbol?.name ?? '')) return 'harmless';
    // It goes into the receiver, or else into the result.
    const isMethod = call.callee.kind === 'MemberAccess' && !symbol?.isStatic;
    return this.facts.typeOf(
      isMethod && call.callee.kind === 'MemberAccess' ? call.callee.receiver : call,
    );
  }

  private resultType(node: K.Expr, parent: K.Node): K.Type | 'harmless' | undefined {
    if (parent.kind === 'Return' && parent.label) return undefined;
    const owner = this.facts.enclosing(node, 'Function', 'Accessor');
    const declaration = owner?.kind === 'Accessor' ? this.facts.parent(owner) : owner;
    if (declaration?.kind !== 'Function' && declaration?.kind !== 'Property') return undefined;
    // Through an override it may reach callers that know only a wider type.
    if (declaration.modifiers.includes('override')) {
      const supers = declaration.symbol?.supers ?? [];
      return supers.length === 1 ? this.facts.typeOfSymbol(supers[0]) : undefined;
    }
    return declaration.symbol?.outside?.java
      ? undefined
      : this.facts.typeOfSymbol(declaration.symbol);
  }
}

const observers = {
  identity: new WeakMap<Facts, Observer>(),
  text: new WeakMap<Facts, Observer>(),
};

/** Fixes keep behaviour, so one answer serves a whole run. */
function isObserved(aspect: keyof typeof observers, type: KotlinSymbol, facts: Facts): boolean {
  const observer = observers[aspect].get(facts) ?? new Observer(facts, aspect === 'text');
  observers[aspect].set(facts, observer);
  return observer.observed.has(type);
}

export function isIdentityObservable(type: KotlinSymbol, facts: Facts): boolean {
  return isObserved('identity', type, facts);
}

/** The project's Kotlin may ask an instance for its `toString`. */
export function mayBePrinted(type: KotlinSymbol, facts: Facts): boolean {
  return isObserved('text', type, facts);
}
