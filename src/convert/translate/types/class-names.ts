// How one file spells each class: by its simple name where that is unambiguous, else qualified.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol } from '../../../java/model/symbols.js';
import { walk } from '../../../java/walk.js';
import type { Analysis } from '../../analysis/analysis.js';
import { cached, classOf, simpleName } from '../../program/java-types.js';
import { isFunctionType } from '../../interop/forms.js';
import {
  ALIASED_CLASSES,
  BUILT_IN_NAMES,
  HIDDEN_JAVA_LANG,
  mappedType,
} from '../../jdk/mapped-types.js';

export interface Spelling {
  /** Perhaps dotted. */
  readonly name: string;
  readonly importPath?: string;
}

/** Kotlin has its own of these names. */
const META_ANNOTATIONS = /^java\.lang\.annotation\.(Target|Retention|Repeatable)$/;

export class ClassNames {
  private readonly packageName: string;
  /** The qualified name that each simple name means at the top of the file. */
  private readonly claimed = new Map<string, string>();
  private readonly visible = new Map<ClassSymbol, ReadonlyMap<string, ClassSymbol>>();

  constructor(
    private readonly analysis: Analysis,
    unit: J.CompilationUnit,
  ) {
    this.packageName = unit.package?.name ?? '';
    for (const { symbol } of unit.types)
      if (symbol) this.claimed.set(symbol.name, symbol.qualifiedName);
    for (const { name, isWildcard } of unit.imports) {
      const isClass =
        !isWildcard && (analysis.program.findClass(name) || /\.[A-Z][a-z]\w*$/.test(name));
      if (isClass && !BUILT_IN_NAMES.has(simpleName(name)) && !META_ANNOTATIONS.test(name))
        this.claimed.set(simpleName(name), name);
    }
    // An import of `android.R` must not capture the `R` that the build will generate.
    walk(unit, (node) => {
      if (node.kind !== 'FieldAccess' || node.receiver.kind !== 'Name') return;
      const { name, referent } = node.receiver;
      const isUnresolved = referent?.kind !== 'class' && referent?.kind !== 'variable';
      if (isUnresolved && /^[A-Z]+$/.test(name)) this.claim(name, name);
    });
  }

  /** A class of the standard library, such as `kotlin.Unit`, which the project's own may hide. */
  builtIn(qualifiedName: string, from: ClassSymbol | undefined): string {
    const name = qualifiedName.replace(/^kotlin\.([a-z]+\.)?/, '');
    const [first = name] = name.split('.');
    const isHidden = this.claimed.has(first) || this.nested(first, from) || this.inPackage(first);
    return isHidden ? qualifiedName : name;
  }

  /** The Java class itself, even where Kotlin maps it to its own. */
  spell(symbol: ClassSymbol, from: ClassSymbol | undefined): Spelling {
    const { homes, names } = this.analysis;
    const name = names.of(symbol);
    const home = homes.of(symbol);
    if (symbol.nesting === 'local' && !homes.isMoved(symbol)) return { name };
    const nearest = this.nested(name, from);
    if (nearest === symbol) return { name };
    const path = symbol.qualifiedName;
    if (home) {
      const isImported = !nearest && !homes.isMoved(symbol) && this.claimed.get(name) === path;
      if (isImported && !mappedType(symbol)) return { name, importPath: path };
      const outer = this.spell(home, from);
      return { ...outer, name: `${outer.name}.${name}` };
    }
    if (symbol.packageName === 'kotlin' || isFunctionType(symbol))
      return { name: this.builtIn(`kotlin.${name}`, from) };
    const isOwnPackage = symbol.packageName === this.packageName;
    const isReserved =
      BUILT_IN_NAMES.has(name) ||
      META_ANNOTATIONS.test(path) ||
      (symbol.packageName === 'java.lang' && HIDDEN_JAVA_LANG.has(name));
    if (nearest || (isReserved && !isOwnPackage) || !this.claim(name, path)) return { name: path };
    if (isOwnPackage) return { name };
    const isDefault = symbol.packageName === 'java.lang' || ALIASED_CLASSES.has(path);
    if (!isDefault) return { name, importPath: path };
    return { name: this.inPackage(name) ? path : name };
  }

  /** Takes a simple name for an import, if it is free or already means that. */
  claim(name: string, qualifiedName: string): boolean {
    return cached(this.claimed, name, () => qualifiedName) === qualifiedName;
  }

  private readonly packageMembers = new Map<string, boolean>();

  private inPackage(name: string): boolean {
    return cached(this.packageMembers, name, () => {
      const found = this.analysis.program.findClass(
        this.packageName ? `${this.packageName}.${name}` : name,
      );
      return found !== undefined && !mappedType(found);
    });
  }

  private nested(name: string, from: ClassSymbol | undefined): ClassSymbol | undefined {
    return from && this.visibleFrom(from).get(name);
  }

  /** Kotlin inherits nested classes from superclasses, but not from interfaces. */
  private visibleFrom(symbol: ClassSymbol): ReadonlyMap<string, ClassSymbol> {
    return cached(this.visible, symbol, () => {
      const { homes, names } = this.analysis;
      const home = homes.of(symbol);
      const visible = new Map(home ? this.visibleFrom(home) : []);
      const lineage: ClassSymbol[] = [];
      for (
        let at: ClassSymbol | undefined = symbol;
        at && !lineage.includes(at);
        at = classOf(at.superclass)
      ) {
        lineage.unshift(at);
      }
      for (const holder of lineage) {
        for (const member of [...holder.memberClasses, ...homes.guestsOf(holder)]) {
          if (member.kind !== 'class' || homes.of(member) !== holder) continue;
          if (holder === symbol || !member.modifiers.has('private'))
            visible.set(names.of(member), member);
        }
      }
      return visible;
    });
  }
}
