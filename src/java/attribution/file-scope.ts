import type * as J from '../ast.js';
import { memberClassNamed } from '../model/members.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol, VariableSymbol } from '../model/symbols.js';
import type { UnknownType } from '../model/types.js';
import { exportedPackages } from './jdk-modules.js';
import type { Model } from './model.js';
import type { Scope } from './scope.js';

/** By dotted name: a package, a top-level class, then member classes. */
export function findQualifiedClass(model: Model, qualifiedName: string): ClassSymbol | undefined {
  const parts = qualifiedName.split('.');
  // The unnamed package comes last: a class `a` there must not hide the package `a`.
  for (const start of [...parts.keys()].slice(1).concat(0)) {
    let symbol = model.table.topLevel(parts.slice(0, start).join('.'), parts[start] ?? '');
    if (!symbol) continue;
    for (const name of parts.slice(start + 1)) symbol &&= memberClassNamed(symbol, name);
    return symbol;
  }
  return undefined;
}

const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
const qualifierOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf('.'), 0));

/** The package in a dotted name of a class that is on no path, going by the naming convention. */
function likelyPackageOf(name: string): string {
  const parts = name.split('.');
  const firstClass = parts.findIndex((part) => /^\p{Lu}/u.test(part));
  return parts.slice(0, firstClass > 0 ? firstClass : -1).join('.');
}

/** The names that a unit's imports and package bring into scope (JLS 7.5). */
export class FileScope {
  readonly packageName: string;
  /** The unit's own classes; they win even where another unit has taken their name. */
  readonly ownClasses = new Map<string, ClassSymbol>();
  readonly pendingAnnotations: { annotation: J.Annotation; scope: Scope }[] = [];
  private readonly singleImports = new Map<string, J.ImportDecl[]>();
  private readonly wildcardImports: J.ImportDecl[];
  private readonly hasStaticImports: boolean;
  private readonly classes = new Map<string, ClassSymbol | UnknownType | undefined>();
  private readonly methods = new Map<string, readonly MethodSymbol[]>();
  private readonly importedClasses = new Map<string, ClassSymbol | undefined>();

  constructor(
    readonly unit: J.CompilationUnit,
    private readonly model: Model,
  ) {
    this.packageName = unit.package?.name ?? '';
    this.hasStaticImports = unit.imports.some((entry) => entry.isStatic);
    this.wildcardImports = unit.imports.filter((entry) => entry.isWildcard);
    for (const entry of unit.imports) {
      if (entry.isWildcard || entry.isModule) continue;
      const name = simpleNameOf(entry.name);
      this.singleImports.set(name, [...(this.singleImports.get(name) ?? []), entry]);
    }
  }

  findClass(name: string): ClassSymbol | UnknownType | undefined {
    if (this.classes.has(name)) return this.classes.get(name);
    const found =
      this.ownClasses.get(name) ??
      this.singlyImportedClass(name) ??
      this.model.table.topLevel(this.packageName, name) ??
      this.classImportedOnDemand(name);
    if (this.model.openHeaders === 0) this.classes.set(name, found);
    return found;
  }

  findField(name: string): VariableSymbol | undefined {
    if (!this.hasStaticImports) return undefined;
    const fieldsOf = (owner: ClassSymbol): VariableSymbol[] => {
      const field = this.model.members.fieldNamed(owner, name);
      return field ? [field] : [];
    };
    return this.importedMembers(name, fieldsOf)[0];
  }

  findMethods(name: string): readonly MethodSymbol[] {
    let found = this.methods.get(name);
    if (!found) {
      found = this.importedMembers(name, (owner) => this.model.members.methodsNamed(owner, name));
      this.methods.set(name, found);
    }
    return found;
  }

  /** Each import that finds nothing, with the package that it seems to name. */
  missingPackages(): { name: string; offset: number }[] {
    return this.unit.imports.flatMap((entry) => {
      if (entry.isModule) return [];
      const className = entry.isStatic && !entry.isWildcard ? qualifierOf(entry.name) : entry.name;
      if (this.qualifiedClass(className)) return [];
      const isPackage = entry.isWildcard && !entry.isStatic;
      const name = likelyPackageOf(isPackage ? `${className}.*` : className);
      return this.model.table.hasPackage(name) ? [] : [{ name, offset: entry.start }];
    });
  }

  private importedMembers<T extends MemberSymbol>(
    name: string,
    membersOf: (owner: ClassSymbol) => readonly T[],
  ): T[] {
    const single = (this.singleImports.get(name) ?? []).filter((entry) => entry.isStatic);
    const from = (ownerNames: string[]): T[] => {
      const members = ownerNames
        .flatMap((ownerName) => this.qualifiedClass(ownerName) ?? [])
        .flatMap(membersOf)
        .filter((member) => member.modifiers.has('static') && this.canImport(member));
      return [...new Set(members)];
    };
    const ownerNames = single.map((entry) => qualifierOf(entry.name));
    const named = from(ownerNames);
    if (named.length > 0 || ownerNames.some((owner) => !this.qualifiedClass(owner))) return named;
    return from(this.wildcardImports.filter((entry) => entry.isStatic).map((entry) => entry.name));
  }

  private singlyImportedClass(name: string): ClassSymbol | UnknownType | undefined {
    for (const entry of this.singleImports.get(name) ?? []) {
      const symbol = this.qualifiedClass(entry.name);
      if (symbol) return symbol;
      if (!entry.isStatic) return { kind: 'unknown', name, qualifiedName: entry.name, args: [] };
    }
    return undefined;
  }

  private classImportedOnDemand(name: string): ClassSymbol | undefined {
    const { table } = this.model;
    const isUsable = (symbol: ClassSymbol | undefined): symbol is ClassSymbol =>
      symbol !== undefined && this.canImport(symbol);
    for (const entry of this.wildcardImports) {
      const inPackage = entry.isStatic ? undefined : table.topLevel(entry.name, name);
      if (isUsable(inPackage)) return inPackage;
      const owner = this.qualifiedClass(entry.name);
      const member = owner && memberClassNamed(owner, name);
      if (isUsable(member)) return member;
    }
    const modules = this.unit.imports.filter((entry) => entry.isModule).map((entry) => entry.name);
    if (this.unit.types.some((type) => type.isImplicit)) modules.push('java.base');
    for (const packageName of ['java.lang', ...modules.flatMap(exportedPackages)]) {
      const symbol = table.topLevel(packageName, name);
      if (isUsable(symbol)) return symbol;
    }
    return undefined;
  }

  private canImport(symbol: MemberSymbol): boolean {
    if (symbol.modifiers.has('public')) return true;
    const { packageName } = symbol.kind === 'class' ? symbol : symbol.owner;
    return !symbol.modifiers.has('private') && packageName === this.packageName;
  }

  private qualifiedClass(name: string): ClassSymbol | undefined {
    if (this.importedClasses.has(name)) return this.importedClasses.get(name);
    const symbol = findQualifiedClass(this.model, name);
    if (symbol || this.model.openHeaders === 0) this.importedClasses.set(name, symbol);
    return symbol;
  }
}
