// The line between converted code and the code that stays, and what crosses it.
import type * as J from '../../java/ast.js';
import type { JavaProgram } from '../../java/model/program.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import type { Exposure, Respect } from '../program/exposure.js';
import type { KotlinUses } from '../interop/kotlin-uses.js';
import { enclosingClasses, isInterface, isStatic, ownerOf } from '../program/java-types.js';
import type { Usage } from '../program/usage.js';

export class Boundary {
  constructor(
    private readonly program: JavaProgram,
    private readonly usage: Usage,
    private readonly converted: ReadonlySet<J.CompilationUnit>,
    readonly keepApi: boolean,
    readonly kotlin: KotlinUses,
    readonly exposure: Exposure,
  ) {}

  isConverted(symbol: MemberSymbol): boolean {
    const { unit } = symbol.kind === 'class' ? symbol : symbol.owner;
    return unit !== undefined && this.converted.has(unit);
  }

  /** Code in another package could name it. */
  isPublished(symbol: MemberSymbol): boolean {
    const isVisible = ({ modifiers }: MemberSymbol): boolean =>
      modifiers.has('public') || modifiers.has('protected');
    if (!isVisible(symbol)) return false;
    const owner = ownerOf(symbol);
    if (!owner) return true;
    if (this.isPublished(owner)) return true;
    // A public class publishes what it inherits from a hidden one.
    if (symbol.kind === 'class' || (symbol.kind === 'method' && symbol.isConstructor)) return false;
    return this.usage.subclassesOf(owner).some((sub) => enclosingClasses(sub).every(isVisible));
  }

  isKeptApi(symbol: MemberSymbol): boolean {
    return this.keepApi && this.isPublished(symbol);
  }

  /** Java that stays or code out of sight needs it as javac compiled it, in this respect. */
  keeps(symbol: MemberSymbol, respect: Respect): boolean {
    return this.exposure.keeps(symbol, respect) || this.isUsedByVisibleJava(symbol);
  }

  /** Some code uses it as Java would, or may. */
  isUsedByJava(symbol: MemberSymbol): boolean {
    return symbol.kind === 'class' ? this.isUsedByVisibleJava(symbol) : this.keeps(symbol, 'form');
  }

  private isUsedByVisibleJava(symbol: MemberSymbol): boolean {
    if (this.isKeptApi(symbol)) return true;
    if (this.usage.usesOf(symbol).some(({ isOutside }) => isOutside)) return true;
    if (symbol.kind === 'method') return this.isOverriddenOutside(symbol);
    return symbol.kind === 'class' && this.isExtendedOutside(symbol);
  }

  /** Kotlin that stays names it as it is, or may. */
  isUsedByKotlin(symbol: MemberSymbol): boolean {
    if (symbol.modifiers.has('private')) return false;
    // Its callers are written for one form, which its twin must have too.
    if (this.usage.hasTwin(symbol)) return true;
    const name = symbol.kind === 'method' && symbol.isConstructor ? symbol.owner.name : symbol.name;
    return (
      this.kotlin.names.has(name) || this.kotlin.of(symbol).some((use) => use.as !== 'property')
    );
  }

  /** Kotlin that stays reads or assigns the property that it makes of this accessor, or may. */
  isPropertyToKotlin(method: MethodSymbol): boolean {
    if (method.modifiers.has('private') || isStatic(method)) return false;
    const { kotlin, usage } = this;
    const family = [method, ...usage.overridersOf(method)];
    return (
      kotlin.accessorNames.has(method.name) ||
      family.some((each) => kotlin.of(each).some((use) => use.as === 'property'))
    );
  }

  /** Kotlin that stays may call it with arguments that nothing is known of. */
  hasUnseenKotlinCallers(method: MethodSymbol): boolean {
    if (method.modifiers.has('private')) return false;
    const { names, unresolvedCalls, accessorNames } = this.kotlin;
    if (method.isConstructor) return unresolvedCalls.has(method.owner.name);
    return names.has(method.name) || accessorNames.has(method.name);
  }

  isExtendedByKotlin(symbol: ClassSymbol): boolean {
    return this.kotlin.supertypes.has(symbol.name);
  }

  isUsedOutside(symbol: MemberSymbol): boolean {
    return this.isUsedByJava(symbol) || this.isUsedByKotlin(symbol);
  }

  isWrittenOutside(field: VariableSymbol): boolean {
    if (field.modifiers.has('final')) return false;
    if (this.isKeptApi(field) || this.isUsedByKotlin(field)) return true;
    if (this.exposure.keeps(field, 'writable')) return true;
    return this.usage.writesOf(field).some(({ isOutside }) => isOutside);
  }

  isExtendedOutside(symbol: ClassSymbol): boolean {
    if (this.isKeptApi(symbol) && this.canBeExtended(symbol)) return true;
    if (this.usage.lambdasOf(symbol).some(({ isOutside }) => isOutside)) return true;
    return this.usage.subclassesOf(symbol).some((sub) => !this.isConverted(sub));
  }

  isOverriddenOutside(method: MethodSymbol): boolean {
    const { modifiers, owner } = method;
    if (method.isConstructor || isStatic(method)) return false;
    if (modifiers.has('final') || modifiers.has('private')) return false;
    if (this.isKeptApi(method) && this.canBeExtended(owner)) return true;
    if (this.usage.overridersOf(method).some((other) => !this.isConverted(other))) return true;
    return (
      this.program.functionalMethod(owner) === method &&
      this.usage.lambdasOf(owner).some(({ isOutside }) => isOutside)
    );
  }

  private canBeExtended(symbol: ClassSymbol): boolean {
    if (symbol.modifiers.has('final') || symbol.nesting === 'anonymous') return false;
    return isInterface(symbol) || symbol.classKind === 'class';
  }
}
