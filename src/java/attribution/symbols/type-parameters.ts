import type * as J from '../../ast.js';
import type { TypeParameterSymbol } from '../../model/symbols.js';
import { isObject } from '../../model/type-factory.js';
import type { JavaType } from '../../model/types.js';
import { postponeAnnotations, type Scope } from '../scope.js';
import { resolveTypes } from '../type-nodes.js';

class SourceTypeParameter implements TypeParameterSymbol {
  readonly kind = 'typeParameter';
  readonly name: string;
  private resolvedBounds: readonly JavaType[] | undefined;

  constructor(
    readonly declaration: J.TypeParameter,
    private readonly scopeOfBounds: () => Scope,
  ) {
    this.name = declaration.name;
    declaration.symbol = this;
  }

  get bounds(): readonly JavaType[] {
    if (this.resolvedBounds) return this.resolvedBounds;
    const scope = this.scopeOfBounds();
    postponeAnnotations(this.declaration.annotations, scope);
    this.resolvedBounds = [];
    const bounds = resolveTypes(this.declaration.bounds, scope);
    if (!bounds.every(isObject) && !bounds.some((bound) => this.isReachedFrom(bound))) {
      this.resolvedBounds = bounds;
    }
    return this.resolvedBounds;
  }

  /** `<T extends T>` is an error, and would send every walk over bounds into a loop. */
  private isReachedFrom(type: JavaType): boolean {
    if (type.kind === 'array') return this.isReachedFrom(type.element);
    if (type.kind !== 'variable') return false;
    return type.symbol === this || type.symbol.bounds.some((bound) => this.isReachedFrom(bound));
  }
}

export function enterTypeParameters(
  declarations: readonly J.TypeParameter[],
  scopeOfBounds: () => Scope,
): TypeParameterSymbol[] {
  return declarations.map((declaration) => new SourceTypeParameter(declaration, scopeOfBounds));
}
