import type { ClassSource } from '../classfile/class-info.js';
import { BinaryClass } from './binary-class.js';
import { missingClass } from './signature.js';
import type { ClassSymbol } from './symbols.js';
import { classType } from './type-factory.js';
import type { JavaType } from './types.js';

export function internalNameOf(symbol: ClassSymbol): string {
  if (symbol.outer) return `${internalNameOf(symbol.outer)}$${symbol.name}`;
  return symbol.qualifiedName.replaceAll('.', '/');
}

/** Every top-level and member class by name. Sources hide class files. */
export class ClassTable {
  private readonly classes = new Map<string, ClassSymbol | undefined>();
  private readonly sourcePackages = new Set<string>();

  /** Asked before the class files, for a name that is not known yet. It may call `addSource`. */
  loadSource: ((internalName: string) => void) | undefined;

  constructor(private readonly source: ClassSource) {}

  /** Sources are added before any look-up. Of two classes with one name, the first stays. */
  addSource(symbol: ClassSymbol): void {
    const name = internalNameOf(symbol);
    if (this.classes.has(name)) return;
    this.classes.set(name, symbol);
    this.sourcePackages.add(symbol.packageName);
    for (const member of symbol.memberClasses) this.addSource(member);
  }

  readonly byInternalName = (name: string): ClassSymbol | undefined => {
    if (this.loadSource && !this.classes.has(name)) this.loadSource(name);
    const known = this.classes.get(name);
    if (known || this.classes.has(name)) return known;
    // Marked as missing first, so that a class file that claims to enclose itself ends here.
    this.classes.set(name, undefined);
    const info = this.source.find(name);
    if (!info) return undefined;
    const outer = info.outerName ? this.byInternalName(info.outerName) : undefined;
    const symbol = new BinaryClass(info, outer, this.byInternalName);
    this.classes.set(name, symbol);
    return symbol;
  };

  topLevel(packageName: string, name: string): ClassSymbol | undefined {
    return this.byInternalName(packageName ? `${packageName.replaceAll('.', '/')}/${name}` : name);
  }

  hasPackage(packageName: string): boolean {
    if (this.sourcePackages.has(packageName)) return true;
    return this.source.hasPackage(packageName.replaceAll('.', '/'));
  }

  /** A class that the language itself refers to. */
  typeNamed(internalName: string, args: readonly JavaType[] = []): JavaType {
    const symbol = this.byInternalName(internalName);
    return symbol ? classType(symbol, args) : missingClass(internalName, args);
  }
}
