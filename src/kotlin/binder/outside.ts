// Marks the declarations that have, or may have, uses which are not in the bound trees.
import type * as K from '../ast.js';
import type { KotlinSymbol, OutsideUse } from '../symbols.js';
import type { BindOptions } from './bind.js';
import type { Context } from './context.js';
import { defineLazily } from './declare.js';
import { ancestryOf } from './hierarchy.js';
import { exposingAnnotations } from './inert-annotations.js';
import {
  hasModifier,
  type Callable,
  type ClassEntity,
  type FileScope,
  type CallableNode,
} from './model.js';

export class OutsideMarker {
  /** In a whole program, the unresolved names of all files, each with whether it was assigned. */
  private readonly unresolved = new Map<string, boolean>();
  private readonly isWholeProgram: boolean;

  constructor(
    private readonly context: Context,
    private readonly options: BindOptions,
    private readonly files: ReadonlyMap<FileScope, K.File>,
  ) {
    this.isWholeProgram = options.isWholeProgram ?? false;
    for (const names of this.isWholeProgram ? context.unresolved.values() : []) {
      for (const [name, isWrite] of names)
        this.unresolved.set(name, isWrite || this.unresolved.get(name) === true);
    }
  }

  markClass(entity: ClassEntity): void {
    const { symbol, node, body } = entity;
    const isConfined = isConfinedToFile(entity);
    const isNamed = this.unresolvedUse(node.name, body.file, isConfined) !== undefined;
    const isExposed = !isConfined && !this.isWholeProgram;
    const isExtensible = node.keyword === 'interface' || isOpen(node.modifiers);
    if (isNamed) mark(symbol, { kotlin: true });
    const hasImplicitConstructor = entity.constructors.some(({ node }) => !node);
    if (hasImplicitConstructor && (isNamed || isExposed)) mark(symbol, { constructed: true });
    if (isExposed) mark(symbol, { java: true, kotlin: true, overridden: isExtensible });
    if (this.isAnnotated(node, body.file)) mark(symbol, { reflective: true });
    for (const constructor of entity.constructors) {
      if (isNamed) mark(constructor.symbol, { kotlin: true });
      this.markCallable(constructor);
    }
    for (const member of [...entity.members.values()].flat()) this.markCallable(member);
    for (const { symbol: entry } of node.entries) {
      if (entry) mark(entry, { java: isExposed, kotlin: isExposed, reflective: true });
    }
  }

  markCallable(callable: Callable): void {
    const { symbol, node, owner, scope } = callable;
    const isPrivate = hasModifier(callable, 'private');
    const isConfined = isPrivate || (owner !== undefined && isConfinedToFile(owner));
    const isVar = node !== undefined && 'binding' in node && node.binding === 'var';
    const isWritten = this.unresolvedUse(symbol.name, scope.file, isConfined);
    if (isWritten !== undefined) mark(symbol, { kotlin: true, written: isWritten });
    // Operators are called with no name: by `+`, `for`, `by` or destructuring.
    if (hasModifier(callable, 'operator')) mark(symbol, { kotlin: true });

    if (!isConfined && !this.isWholeProgram) {
      const hasPrivateSetter =
        node?.kind === 'Property' && node.setter?.modifiers.includes('private');
      const isOverridable = owner?.node.keyword === 'interface' || isOpen(node?.modifiers ?? []);
      const overridden = isOverridable && owner?.symbol.outside?.overridden;
      mark(symbol, { java: true, kotlin: true, written: isVar && !hasPrivateSetter, overridden });
      const file = this.files.get(scope.file);
      const { isPublished } = this.options;
      const name = symbol.kind === 'constructor' ? (owner?.symbol.name ?? '') : symbol.name;
      if (file && isPublished)
        defineLazily(symbol, 'isUnpublished', () => !isPublished(name, file));
    }

    const isState = callable.kind === 'variable';
    const marked = isState && owner ? [node, owner.node] : [node];
    if (node && marked.some((each) => each && this.isAnnotated(each, scope.file))) {
      mark(symbol, { reflective: true, written: isVar });
    } else if (isState && owner && isSerializable(owner)) {
      mark(symbol, { reflective: true });
    }
  }

  private isAnnotated(node: K.Class | CallableNode, scope: FileScope): boolean {
    return (
      node.annotations.length > 0 &&
      exposingAnnotations(node, this.files.get(scope), this.options.exposure).length > 0
    );
  }

  /**
   * Whether a name that did not resolve assigns it; undefined when none can mean it. Where the files
   * are not the whole program, the names of the others add nothing to what is presumed anyway.
   */
  private unresolvedUse(name: string, file: FileScope, isConfined: boolean): boolean | undefined {
    const isOwnFile = isConfined || !this.isWholeProgram;
    return (isOwnFile ? this.context.unresolved.get(file) : this.unresolved)?.get(name);
  }
}

function isConfinedToFile(entity: ClassEntity): boolean {
  const isHidden = entity.node.modifiers.includes('private') || !entity.symbol.qualifiedName;
  return isHidden || (entity.outer !== undefined && isConfinedToFile(entity.outer));
}

function isOpen(modifiers: readonly K.Modifier[]): boolean {
  return modifiers.some((modifier) =>
    ['open', 'abstract', 'sealed', 'override'].includes(modifier),
  );
}

function isSerializable(entity: ClassEntity): boolean {
  if (entity.node.modifiers.includes('enum')) return false;
  return [...ancestryOf(entity).types.keys()].some(
    ({ qualifiedName }) => qualifiedName === 'java.io.Serializable',
  );
}

function mark(symbol: KotlinSymbol, use: OutsideUse): void {
  const claims = Object.entries(use).filter(([, isClaimed]) => isClaimed);
  symbol.outside = { ...symbol.outside, ...Object.fromEntries(claims) };
}
