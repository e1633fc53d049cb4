// The narrowest Kotlin visibility that allows every access that Java allowed and the code makes.
import type { JavaProgram } from '../../../java/model/program.js';
import type { ClassSymbol, MemberSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import type { Boundary } from '../boundary.js';
import type { Homes } from './homes.js';
import { enclosingClasses, forEachMention, isStatic, ownerOf } from '../../program/java-types.js';
import type { Usage, Use } from '../../program/usage.js';

export type Visibility = 'private' | 'internal' | 'protected' | 'public';

export class Visibilities {
  private readonly chosen = new Map<MemberSymbol, Visibility>();

  constructor(
    private readonly program: JavaProgram,
    private readonly usage: Usage,
    private readonly boundary: Boundary,
    private readonly homes: Homes,
  ) {
    const all = usage.classes.flatMap((symbol) => [
      symbol,
      ...symbol.fields,
      ...symbol.methods,
      ...symbol.constructors,
    ]);
    for (const member of all)
      if (boundary.isConverted(member)) this.chosen.set(member, this.fromAccesses(member));
    // Published Java that stays counts too, so that it can be converted in its turn.
    const members = all.filter((each) => boundary.isConverted(each) || boundary.isPublished(each));
    // Widening a class makes its own members more visible, which can expose further classes.
    let changed = true;
    while (changed) changed = members.filter((member) => this.widenExposed(member)).length > 0;
  }

  of(symbol: MemberSymbol): Visibility {
    const { modifiers } = symbol;
    const declared = (['private', 'protected', 'public'] as const).find((v) => modifiers.has(v));
    return this.chosen.get(symbol) ?? declared ?? 'internal';
  }

  /** `internal` says nothing inside a class that is itself hidden. */
  asWritten(symbol: MemberSymbol): Visibility {
    const visibility = this.of(symbol);
    const owner = this.homes.of(symbol);
    if (visibility !== 'internal' || !owner) return visibility;
    const reach = this.reach(owner);
    return reach === 'internal' || reach === 'private' ? 'public' : visibility;
  }

  private fromAccesses(symbol: MemberSymbol): Visibility {
    const { modifiers } = symbol;
    const home = this.homes.of(symbol);
    const uses = this.usage.usesOf(symbol);
    if (symbol.kind === 'class' && (symbol.nesting === 'local' || symbol.nesting === 'anonymous')) {
      return this.homes.isMoved(symbol) ? 'private' : 'public';
    }
    if (modifiers.has('public')) return 'public';
    const isInside = ({ from, through, node }: Use): boolean =>
      from !== undefined &&
      home !== undefined &&
      // A nested subclass inherits nothing private.
      (isStatic(symbol) || node.kind !== 'Name' || node.foundIn === home) &&
      this.homes.chain(from).includes(home) &&
      (!through || through === home);
    if (modifiers.has('private') && home) {
      const isEnumConstructor =
        symbol.kind === 'method' && symbol.isConstructor && home.classKind === 'enum';
      // A value of a private class can reach code that never names the class.
      const inner = symbol.kind === 'class' ? [...symbol.methods, ...symbol.fields] : [];
      const isReachedFromOutside = inner.some((member) =>
        this.usage
          .usesOf(member)
          .some(({ from }) => from && !this.homes.chain(from).includes(home)),
      );
      return isEnumConstructor || (uses.every(isInside) && !isReachedFromOutside)
        ? 'private'
        : 'internal';
    }
    if (modifiers.has('protected') && home) {
      const family = symbol.kind === 'method' ? this.usage.overridersOf(symbol) : [];
      const allowed = [symbol, ...family].every(
        (member) =>
          this.usage.usesOf(member).every((use) => this.allowsProtected(member, use)) &&
          this.boundary.kotlin.of(member).every(({ isInSubclass }) => isInSubclass),
      );
      return allowed ? 'protected' : 'public';
    }
    // An internal property has a public getter, which a serializer would find.
    if (symbol.kind === 'variable' && home && this.boundary.exposure.keeps(home, 'members')) {
      const isHidden = !isStatic(symbol) && !this.boundary.isUsedOutside(symbol);
      if (isHidden && uses.every(isInside)) return 'private';
    }
    if (symbol.kind === 'class' && this.boundary.kotlin.exposed.has(symbol.name)) return 'public';
    // The JVM name of an internal function or accessor is mangled, so Java could not call it.
    if (symbol.kind === 'method' && !symbol.isConstructor) {
      const family = [symbol, ...this.usage.overridersOf(symbol)];
      if (family.some((member) => this.boundary.keeps(member, 'name'))) return 'public';
      // An override cannot go from internal to protected.
      if (family.some((member) => member.modifiers.has('protected'))) return 'public';
    }
    return 'internal';
  }

  private allowsProtected(symbol: MemberSymbol, use: Use): boolean {
    const owner = ownerOf(symbol);
    // The JVM lets Java in the same package reach a protected member, whatever Kotlin thinks.
    if (use.isOutside) return true;
    if (!use.from || !owner) return false;
    const { node, through } = use;
    const isInstantiation = node.kind === 'New' && symbol.kind === 'method';
    if (isInstantiation)
      return node.body !== undefined || enclosingClasses(use.from).includes(owner);
    return enclosingClasses(use.from).some(
      (around) =>
        this.program.isSubclass(around, owner) &&
        (!through || isStatic(symbol) || this.program.isSubclass(through, around)),
    );
  }

  /** How far a declaration can be seen, given the classes around it. */
  private reach(symbol: MemberSymbol): Visibility {
    const chain: MemberSymbol[] = [];
    for (let at: MemberSymbol | undefined = symbol; at; at = this.homes.of(at)) chain.push(at);
    const isLocal = chain.some(
      (at) => at.kind === 'class' && (at.nesting === 'local' || at.nesting === 'anonymous'),
    );
    if (isLocal) return 'private';
    const visibilities = chain.map((at) => this.of(at));
    const narrowest = (['private', 'internal', 'protected'] as const).find((visibility) =>
      visibilities.includes(visibility),
    );
    return narrowest ?? 'public';
  }

  /** A class of package access that stays Java, and that this public declaration names. */
  hiddenJavaClassIn(symbol: MemberSymbol): ClassSymbol | undefined {
    const reach = this.reach(symbol);
    const isOverride =
      symbol.kind === 'method' &&
      !symbol.modifiers.has('public') &&
      this.program.overriddenMethods(symbol).length > 0;
    if (reach === 'private' || reach === 'internal' || isOverride) return undefined;
    const hidden: ClassSymbol[] = [];
    for (const type of signatureTypes(symbol)) {
      forEachMention(type, (mention) => {
        if (mention.kind !== 'class' || this.boundary.isConverted(mention.symbol)) return;
        hidden.push(
          ...enclosingClasses(mention.symbol).filter((each) => this.of(each) === 'internal'),
        );
      });
    }
    return hidden[0];
  }

  /** Kotlin forbids a signature to name a class that is less visible than the declaration. */
  private widenExposed(symbol: MemberSymbol): boolean {
    const own = this.reach(symbol);
    if (own === 'private') return false;
    // What is protected in a companion object is protected with respect to another class.
    const reach =
      own === 'protected' && symbol.kind !== 'class' && isStatic(symbol) ? 'public' : own;
    let changed = false;
    const widen = (exposed: ClassSymbol): void => {
      for (const at of this.homes.chain(exposed)) {
        const visibility = this.chosen.get(at);
        if (!visibility || visibility === 'public' || visibility === reach) continue;
        const wider = visibility === 'private' && reach === 'internal' ? 'internal' : 'public';
        this.chosen.set(at, wider);
        changed = true;
      }
    };
    for (const type of signatureTypes(symbol)) {
      forEachMention(type, (mention) => mention.kind === 'class' && widen(mention.symbol));
    }
    return changed;
  }
}

function signatureTypes(symbol: MemberSymbol): readonly JavaType[] {
  if (symbol.kind === 'variable') return [symbol.type];
  const bounds = symbol.typeParameters.flatMap((parameter) => parameter.bounds);
  if (symbol.kind === 'method') {
    return [...bounds, symbol.returnType, ...symbol.parameters.map(({ type }) => type)];
  }
  const interfaces = symbol.classKind === 'interface' ? symbol.interfaces : [];
  return [...bounds, ...interfaces, ...(symbol.superclass ? [symbol.superclass] : [])];
}
