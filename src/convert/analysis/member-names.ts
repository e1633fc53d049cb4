// The Kotlin name of each member. Java keeps fields, methods and classes in separate namespaces and
// lets a field hide another; Kotlin does neither, so a few names must change.
import type { JavaProgram } from '../../java/model/program.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import { mappedMember } from '../jdk/mapped-members.js';
import type { Boundary } from './boundary.js';
import type { Homes } from './homes.js';
import { cached, capitalize, isStatic } from './java-types.js';
import type { Usage } from './usage.js';
import type { Visibilities } from './visibility.js';

/** The record component that a method reads, whether the accessor is implicit or written out. */
export function accessedComponent(method: MethodSymbol): VariableSymbol | undefined {
  if (method.parameters.length > 0 || isStatic(method)) return undefined;
  return method.owner.recordComponents.find(({ name }) => name === method.name);
}

export class MemberNames {
  private readonly names = new Map<MemberSymbol, string>();
  private readonly builtInProperties = new Map<ClassSymbol, ReadonlySet<string>>();

  constructor(
    private readonly program: JavaProgram,
    private readonly usage: Usage,
    private readonly boundary: Boundary,
    private readonly homes: Homes,
    private readonly visibilities: Visibilities,
  ) {}

  of(symbol: MemberSymbol): string {
    if (!this.boundary.isConverted(symbol)) return symbol.name;
    return cached(this.names, symbol, () => this.choose(symbol));
  }

  /** A record's accessor that stays a function, since a property cannot override or have a body. */
  isAccessorFunction(method: MethodSymbol): boolean {
    return method.declaration !== undefined || this.program.overriddenMethods(method).length > 0;
  }

  /** A property's accessors would have the same JVM signature as some method of the hierarchy. */
  hasAccessorClash(field: VariableSymbol): boolean {
    const name = this.of(field);
    const isPrefixed = /^is[^a-z]/.test(name);
    const getter = isPrefixed ? name : `get${capitalize(name)}`;
    const setter = `set${isPrefixed ? name.slice(2) : capitalize(name)}`;
    const { owner } = field;
    if (this.visibilities.of(field) === 'private') return false;
    return [owner, ...this.usage.subclassesOf(owner)].some((relative) =>
      [getter, setter].some((accessor) => this.program.methodsNamed(relative, accessor).length > 0),
    );
  }

  /** The names that Kotlin gives to the JDK methods that this class inherits: `size`, `message`. */
  builtInPropertiesOf(symbol: ClassSymbol): ReadonlySet<string> {
    return cached(this.builtInProperties, symbol, () => {
      const names = new Set<string>();
      for (const ancestor of [symbol, ...this.program.ancestors(symbol)]) {
        if (ancestor.declaration) continue;
        for (const method of ancestor.methods) {
          const mapped = method.parameters.length === 0 && mappedMember(this.program, method);
          if (mapped && mapped.form === 'property') names.add(mapped.name);
        }
      }
      return names;
    });
  }

  private choose(symbol: MemberSymbol): string {
    if (this.homes.isMoved(symbol)) return this.chooseForGuest(symbol);
    if (symbol.kind !== 'variable' || symbol.role !== 'field') return symbol.name;
    let name = symbol.name;
    const isSibling = (): boolean =>
      name !== symbol.name && symbol.owner.fields.some((field) => field.name === name);
    while (this.clashes(symbol, name) || isSibling()) name = `_${name}`;
    return name;
  }

  private clashes(field: VariableSymbol, name: string): boolean {
    const { owner } = field;
    if (isStatic(field)) return false;
    const isPrivate = this.visibilities.of(field) === 'private';
    const holders = isPrivate ? [owner] : [owner, ...this.usage.subclassesOf(owner)];
    if (holders.some((holder) => this.builtInPropertiesOf(holder).has(name))) return true;
    const accessor = owner.methods.find((method) => accessedComponent(method) === field);
    if (accessor && name === field.name && this.isAccessorFunction(accessor)) return true;
    return this.program
      .ancestors(owner)
      .some(
        (ancestor) =>
          this.boundary.isConverted(ancestor) &&
          ancestor.fields.some(
            (hidden) =>
              !isStatic(hidden) &&
              this.visibilities.of(hidden) !== 'private' &&
              this.of(hidden) === name,
          ),
      );
  }

  private chooseForGuest(symbol: MemberSymbol): string {
    const home = this.homes.of(symbol);
    if (!home) return symbol.name;
    const guests = this.homes.guestsOf(home);
    const earlier = guests.slice(0, guests.indexOf(symbol));
    const rivals = [...home.fields, ...home.methods, ...home.memberClasses, ...earlier].filter(
      (rival) =>
        rival.kind === symbol.kind &&
        !(rival.kind === 'method' && symbol.kind === 'method' && rival.owner === symbol.owner),
    );
    let name = symbol.name;
    for (let suffix = 2; rivals.some((rival) => this.of(rival) === name); suffix++) {
      name = `${symbol.name}${suffix}`;
    }
    return name;
  }
}
