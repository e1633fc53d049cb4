// What the code that builds an object can see and do.
import type * as K from '../../kotlin/ast.js';
import { isOverridable } from '../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { isType, walk } from '../../kotlin/walk.js';
import type { Facts } from '../engine/index.js';
import { callOf, has, holderOf, superclassesOf } from './members.js';

/** The properties of a new object that the code run so far may have read or written. */
export class Exposure {
  private readonly touched = new Set<KotlinSymbol>();
  private readonly visited = new Set<K.Node>();
  private isEscaped = false;

  constructor(
    private readonly owner: K.Class,
    private readonly facts: Facts,
  ) {}

  reaches(symbol: KotlinSymbol | undefined): boolean {
    return this.isEscaped || !symbol || this.touched.has(symbol);
  }

  run(code: K.Node | undefined): this {
    // A lambda that is only stored has not run yet.
    const pending = code && code.kind !== 'Lambda' ? [code] : [];
    for (let root = pending.pop(); root; root = pending.pop()) {
      if (this.visited.has(root)) continue;
      this.visited.add(root);
      walk(root, (node, parent) => {
        this.visit(node, parent, pending);
        return !this.isEscaped;
      });
    }
    return this;
  }

  private visit(node: K.Node, parent: K.Node | undefined, pending: K.Node[]): void {
    if (node.kind === 'Super' || (node.kind === 'This' && parent?.kind !== 'MemberAccess')) {
      this.isEscaped = true;
    }
    const isBare = node.kind === 'Name' || (node.kind === 'CallableReference' && !node.receiver);
    if (!isBare && !(node.kind === 'MemberAccess' && node.receiver.kind === 'This')) return;
    const { symbol } = node;
    if (!symbol) {
      this.isEscaped ||= /^[a-z]/.test(node.name) && callOf(node, this.facts) !== undefined;
      return;
    }
    const declaration = this.facts.declarationOf(
      symbol.kind === 'constructor' ? symbol.owner : symbol,
    );
    if (declaration?.kind === 'Class') {
      this.isEscaped ||= symbol.kind === 'constructor' && has(declaration, 'inner');
      return;
    }
    if (isBare && !this.isOwn(symbol, declaration)) return;
    this.touched.add(symbol);
    if (declaration?.kind === 'Function' || declaration?.kind === 'Property') {
      this.isEscaped ||= isOverridable(declaration, this.facts);
      pending.push(declaration);
    } else if (symbol.kind === 'function' || symbol.syntheticProperty) {
      this.isEscaped = true;
    }
  }

  private isOwn(symbol: KotlinSymbol, declaration: K.Node | undefined): boolean {
    if (declaration && holderOf(declaration, this.facts) === this.owner) return true;
    const supers = this.owner.symbol?.supers ?? [];
    return !symbol.isStatic && symbol.owner !== undefined && supers.includes(symbol.owner);
  }
}

/** The constructor of a superclass may call an override, before this class's initializers have run. */
export function mayBeCalledBySuperclass(node: K.Class, facts: Facts): boolean {
  const ancestors = superclassesOf(node, facts).filter(({ keyword }) => keyword === 'class');
  const extendsLibrary = (each: K.Class): boolean =>
    each.supertypes.some(({ args, typeRef }) => {
      const isCalled =
        args !== undefined ||
        (!each.primaryConstructor &&
          each.members.some(
            (member) => member.kind === 'Constructor' && member.delegation?.target === 'super',
          ));
      return (
        isCalled &&
        typeRef.kind === 'NamedType' &&
        !facts.declarationOf(typeRef.symbol) &&
        typeRef.name !== 'Any'
      );
    });
  const leaksThis = (ancestor: K.Class): boolean => {
    const exposure = new Exposure(ancestor, facts);
    for (const member of ancestor.members) {
      if (member.kind === 'Property') exposure.run(member.initializer);
      else if (member.kind === 'Init' || member.kind === 'Constructor') exposure.run(member.body);
    }
    return exposure.reaches(node.symbol);
  };
  return [node, ...ancestors].some(extendsLibrary) || ancestors.some(leaksThis);
}

/** Library code that changes nothing but the collections and builders that it is given. */
const HARMLESS_LIBRARY = new RegExp(
  [
    /^kotlin\.(collections|ranges)\./,
    /^kotlin\.(Any\.<init>|\w*Array\.<init>|\w*[aA]rrayOf\w*|apply|also|let|run|with|to|lazy)$/,
    /^(java\.lang|kotlin\.text)\.(StringBuilder|Object|ThreadLocal)\./,
    /^java\.util\.(concurrent\.)?\w*(List|Map|Set|Queue|Deque|Collections|Arrays)\./,
    /^java\.util\.concurrent\.(atomic|locks)\.\w+\.<init>$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/**
 * Whether an instance comes out the same whenever it is built, and its building changes nothing
 * else: it reads constants and fills its own new objects.
 */
export function isSelfContained(type: K.Class, facts: Facts): boolean {
  const classes = new Set<K.Class>();
  const code = new Set<K.Node>();

  const construct = (node: K.Class): boolean => {
    if (classes.has(node)) return true;
    classes.add(node);
    for (const part of [node.primaryConstructor, ...node.supertypes, ...node.members]) {
      if (part?.kind === 'Property') {
        const value = part.initializer ?? part.delegate;
        if (value) code.add(value);
      } else if (part && part.kind !== 'Function' && part.kind !== 'Class') {
        code.add(part);
      }
    }
    return superclassesOf(node, facts).every(construct);
  };

  const mayUse = (symbol: KotlinSymbol | undefined, use: K.Node): boolean => {
    if (!symbol) return false;
    if (/^(local|parameter|class|enumEntry)$/.test(symbol.kind)) return true;
    if (symbol.origin !== 'project') return HARMLESS_LIBRARY.test(symbol.qualifiedName ?? '');
    const declaration = facts.declarationOf(symbol.kind === 'constructor' ? symbol.owner : symbol);
    if (declaration?.kind === 'Class') return construct(declaration);
    if (declaration?.kind === 'Parameter') return true;
    if (declaration?.kind !== 'Function' && declaration?.kind !== 'Property') return false;
    if (has(declaration, 'const')) return true;
    if (isOverridable(declaration, facts)) return false;
    const holder = holderOf(declaration, facts);
    const isShared = holder?.kind !== 'Class' || holder.keyword === 'object' || has(holder, 'enum');
    if (declaration.kind === 'Property' && isShared) return false;
    code.add(declaration);
    return use.kind !== 'CallableReference';
  };

  const isAllowed = (node: K.Node): boolean => {
    switch (node.kind) {
      case 'Name':
      case 'MemberAccess':
      case 'CallableReference':
        return mayUse(node.symbol, node) || facts.isInvariant(callOf(node, facts) ?? node);
      case 'Supertype':
      case 'Delegation':
        return !node.args || mayUse(node.symbol, node) || node.symbol?.owner?.name === 'Any';
      default:
        return node.kind !== 'Throw';
    }
  };

  let isContained = construct(type);
  for (const root of code) {
    walk(root, (node) => {
      if (node.kind === 'Annotation' || isType(node)) return false;
      isContained &&= isAllowed(node);
      return isContained;
    });
  }
  return isContained;
}
