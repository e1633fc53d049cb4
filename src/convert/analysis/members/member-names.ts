// The Kotlin name of each member. Java keeps fields, methods and classes in separate namespaces and
// lets a field hide another; Kotlin does neither, so a few names must change.
import type { JavaProgram } from '../../../java/model/program.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../../java/model/symbols.js';
import type { PrimitiveName } from '../../../java/model/types.js';
import { JAVA_NAMES, mappedMember } from '../../jdk/mapped-members.js';
import type { Boundary } from '../boundary.js';
import type { Homes } from './homes.js';
import {
  cached,
  capitalize,
  classOf,
  isStatic,
  signatureOf,
  unboxed,
} from '../../program/java-types.js';
import type { Usage } from '../../program/usage.js';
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

  /** The names that Kotlin gives to the methods that this class inherits as properties: `size`, `message`. */
  builtInPropertiesOf(symbol: ClassSymbol): ReadonlySet<string> {
    return cached(this.builtInProperties, symbol, () => {
      const names = new Set<string>();
      for (const ancestor of [symbol, ...this.program.ancestors(symbol)]) {
        for (const method of ancestor.methods) {
          const mapped = method.parameters.length === 0 && mappedMember(this.program, method);
          if (mapped && mapped.form === 'property') names.add(mapped.name);
          if (method.form?.role === 'getter' && !isStatic(method)) names.add(method.form.name);
        }
        for (const field of ancestor.form ? ancestor.fields : [])
          if (field.form && !isStatic(field)) names.add(field.name);
      }
      return names;
    });
  }

  private choose(symbol: MemberSymbol): string {
    if (this.homes.isMoved(symbol)) return this.chooseForGuest(symbol);
    if (symbol.kind === 'class' && symbol.nesting === 'local') return this.chooseForLocal(symbol);
    if (
      symbol.kind === 'method' &&
      (this.hidesInherited(symbol) ||
        this.predatesInherited(symbol) ||
        this.isHiddenBelow(symbol) ||
        this.isNamedLikeClass(symbol, symbol.name))
    )
      return `${symbol.name}Of${symbol.owner.name}`;
    if (symbol.kind === 'method') {
      const taken = this.besideNarrowed(symbol);
      if (taken) return symbol.name + taken.name;
      const primitive = this.primitiveOverload(symbol);
      if (primitive) return `${symbol.name}${capitalize(primitive)}`;
      if (this.rivalOfMapped(symbol) && !this.repeatsMapped(symbol))
        return `${symbol.name}Of${symbol.owner.name}`;
      const root =
        isStatic(symbol) || symbol.isConstructor
          ? undefined
          : this.program.overriddenMethods(symbol).at(-1);
      return root ? this.of(root) : symbol.name;
    }
    if (symbol.kind !== 'variable' || symbol.role !== 'field') return symbol.name;
    let name = symbol.name;
    const isSibling = (): boolean =>
      name !== symbol.name && symbol.owner.fields.some((field) => field.name === name);
    while (this.clashes(symbol, name) || this.isNamedLikeClass(symbol, name) || isSibling())
      name = `_${name}`;
    return name;
  }

  /** An ancestor has the same method out of Java's reach, which Kotlin makes `internal` and so inherits. */
  private hidesInherited(method: MethodSymbol): boolean {
    if (method.isConstructor || isStatic(method) || method.modifiers.has('public')) return false;
    if (this.program.overriddenMethods(method).length > 0) return false;
    const isTwin = (other: MethodSymbol): boolean =>
      other.name === method.name &&
      !isStatic(other) &&
      signatureOf(other) === signatureOf(method) &&
      this.visibilities.of(other) !== 'private';
    return this.program
      .ancestors(method.owner)
      .some((ancestor) => this.boundary.isConverted(ancestor) && ancestor.methods.some(isTwin));
  }

  /** A later JDK has given an ancestor this signature with another result. Under a new name, it builds with both. */
  private predatesInherited(method: MethodSymbol): boolean {
    if (
      method.isConstructor ||
      isStatic(method) ||
      this.program.overriddenMethods(method).length > 0
    )
      return false;
    const isTwin = (other: MethodSymbol): boolean =>
      other.name === method.name &&
      !isStatic(other) &&
      signatureOf(other) === signatureOf(method) &&
      (other.returnType.kind === 'void') !== (method.returnType.kind === 'void');
    return this.program
      .ancestors(method.owner)
      .some(({ packageName, methods }) => packageName.startsWith('java.') && methods.some(isTwin));
  }

  /**
   * The class that `contains(Node)` takes beside a `contains(Object)`. Kotlin narrows that one to the
   * element type, so the two would be ambiguous, or one method on the JVM.
   */
  private besideNarrowed(method: MethodSymbol): ClassSymbol | undefined {
    const { program } = this;
    const { owner, parameters, name } = method;
    const taken = parameters.length === 1 ? classOf(parameters[0]?.type) : undefined;
    if (!taken || isStatic(method) || method.isConstructor || mappedMember(program, method))
      return undefined;
    const mapped = owner.methods
      .flatMap((each) => (each.name === name && mappedMember(program, each)) || [])
      .find(({ narrows }) => narrows?.length === 1);
    const root = mapped && program.findClass(mapped.declaredIn);
    if (!root || program.overriddenMethods(method).length > 0) return undefined;
    const element = program.asSuper(owner.thisType, root)?.args[mapped.narrows?.[0] ?? 0];
    const isHidden = !method.modifiers.has('public') && !this.boundary.isUsedOutside(method);
    return isHidden || classOf(element) === taken ? taken : undefined;
  }

  /** A subclass has a public method of the same signature, which in Java does not override it. */
  private isHiddenBelow(method: MethodSymbol): boolean {
    const { modifiers, owner } = method;
    if (
      method.isConstructor ||
      isStatic(method) ||
      modifiers.has('public') ||
      modifiers.has('protected')
    )
      return false;
    if (
      this.visibilities.of(method) === 'private' ||
      this.program.overriddenMethods(method).length > 0
    )
      return false;
    const overriders = this.usage.overridersOf(method);
    const isTwin = (other: MethodSymbol): boolean =>
      other.name === method.name &&
      other.modifiers.has('public') &&
      signatureOf(other) === signatureOf(method) &&
      !overriders.includes(other);
    return this.usage.subclassesOf(owner).some(({ methods }) => methods.some(isTwin));
  }

  /** Kotlin has one namespace for a class and a property, and for its constructors and a function. */
  private isNamedLikeClass(member: MethodSymbol | VariableSymbol, name: string): boolean {
    if (!member.owner.memberClasses.some((each) => each.name === name)) return false;
    // A companion object is a scope of its own.
    return !isStatic(member) || !this.boundary.isUsedOutside(member);
  }

  /** `fit(int)` beside an inherited `fit(T)` with `T = Integer`, which Kotlin would take for an override. */
  private primitiveOverload(method: MethodSymbol): PrimitiveName | undefined {
    const { owner, parameters } = method;
    const [primitive] = parameters.flatMap(({ type }) =>
      type.kind === 'primitive' ? type.name : [],
    );
    if (!primitive || method.isConstructor || isStatic(method)) return undefined;
    const collides = (other: MethodSymbol): boolean => {
      if (
        other.owner === owner ||
        other.parameters.length !== parameters.length ||
        mappedMember(this.program, other)
      )
        return false;
      const seen = this.program.asSuper(owner.thisType, other.owner);
      return other.parameters.every(({ type }, index) => {
        const own = parameters[index]?.type ?? type;
        const given =
          type.kind === 'variable'
            ? seen?.args[other.owner.typeParameters.indexOf(type.symbol)]
            : undefined;
        if (given && own.kind === 'primitive') return unboxed(given) === own.name;
        return this.program.isSameType(
          this.program.erasure(given ?? type),
          this.program.erasure(own),
        );
      });
    };
    return this.program.methodsNamed(owner, method.name).some(collides) ? primitive : undefined;
  }

  /** The method that Kotlin renames to this one's name: `intValue()` for a `toInt()`. */
  rivalOfMapped(method: MethodSymbol): MethodSymbol | undefined {
    const javaName = JAVA_NAMES.get(signatureOf(method));
    if (!javaName || isStatic(method) || mappedMember(this.program, method)) return undefined;
    return this.program
      .methodsNamed(method.owner, javaName)
      .find((other) => mappedMember(this.program, other)?.name === method.name);
  }

  /** It only returns what its rival does, so the one Kotlin function serves for both. */
  repeatsMapped(method: MethodSymbol): boolean {
    const rival = this.rivalOfMapped(method);
    const [only] = method.declaration?.body?.statements ?? [];
    if (
      !rival ||
      only?.kind !== 'Return' ||
      method.parameters.length > 0 ||
      this.boundary.isKeptApi(method)
    )
      return false;
    const { value } = only;
    const inner = value?.kind === 'Call' && value.name === 'valueOf' ? value.args[0] : value;
    return (
      inner?.kind === 'Call' &&
      !inner.receiver &&
      inner.resolved?.method === rival &&
      this.usage.overridersOf(method).length === 0
    );
  }

  private clashes(field: VariableSymbol, name: string): boolean {
    const { owner } = field;
    if (isStatic(field)) return false;
    const isPrivate = this.visibilities.of(field) === 'private';
    const holders = isPrivate ? [owner] : [owner, ...this.usage.subclassesOf(owner)];
    if (holders.some((holder) => this.builtInPropertiesOf(holder).has(name))) return true;
    const accessor =
      owner.classKind === 'record' &&
      owner.methods.find((method) => accessedComponent(method) === field);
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

  /** On the JVM Kotlin names a local class after its function, so those of overloads would clash. */
  private chooseForLocal(symbol: ClassSymbol): string {
    const holderOf = ({ outer, declaration }: ClassSymbol): string | undefined => {
      const start = declaration?.start ?? -1;
      const holder = outer?.declaration?.members.find(
        (each) => each.start <= start && start < each.end,
      );
      return holder?.kind === 'MethodDecl' ? holder.name : undefined;
    };
    const twins = this.usage.classes.filter(
      (each) =>
        each.nesting === 'local' &&
        each.name === symbol.name &&
        each.outer === symbol.outer &&
        holderOf(each) === holderOf(symbol),
    );
    const index = twins.indexOf(symbol);
    return index > 0 ? `${symbol.name}${index + 1}` : symbol.name;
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
