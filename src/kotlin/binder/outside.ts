// Marks the declarations that have, or may have, uses which are not in the bound trees.
import type * as K from '../ast.js';
import type { KotlinSymbol, OutsideUse } from '../symbols.js';
import type { Context } from './context.js';
import { ancestryOf } from './hierarchy.js';
import { hasModifier, type Callable, type ClassEntity, type FileScope } from './model.js';

/** Annotations that ask the compiler for something, and tell no framework about the declaration. */
const INERT_ANNOTATION =
  /^(Suppress(Lint|Warnings)?|Deprecated|OptIn|Jvm\w+|Throws|Volatile|Synchronized|Nullable|NonNull|NotNull|Override|SafeVarargs)$/;

export class OutsideMarker {
  /** The unresolved names of all files, each with whether it was assigned. */
  private readonly unresolved = new Map<string, boolean>();

  constructor(
    private readonly context: Context,
    private readonly isWholeProgram: boolean,
  ) {
    for (const names of context.unresolved.values()) {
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
    if (isAnnotated(node)) mark(symbol, { reflective: true });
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
    }
    const isState = callable.kind === 'variable';
    if (node && (isAnnotated(node) || (isState && owner && isAnnotated(owner.node)))) {
      mark(symbol, { reflective: true, written: isVar });
    } else if (isState && owner && isSerializable(owner)) {
      mark(symbol, { reflective: true });
    }
  }

  /** Whether a name that did not resolve assigns it; undefined when none can mean it. */
  private unresolvedUse(name: string, file: FileScope, isConfined: boolean): boolean | undefined {
    return (isConfined ? this.context.unresolved.get(file) : this.unresolved)?.get(name);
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

function isAnnotated({ annotations }: { annotations: readonly K.Annotation[] }): boolean {
  return annotations.some(({ typeRef }) => !INERT_ANNOTATION.test(typeRef.name));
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
