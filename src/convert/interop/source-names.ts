// Finds the JVM class that a type's name means in a Kotlin file.
import type { ClassSource } from '../../java/classfile/class-info.js';
import { Access } from '../../java/classfile/flags.js';
import type * as K from '../../kotlin/ast.js';
import { ALIASED_CLASSES, javaNameOfMapped } from '../jdk/mapped-types.js';

/** A place in a Kotlin file, with the classes around it. */
export interface Place {
  readonly file: K.File;
  readonly node?: K.Class;
  /** The internal name of `node`, or of the file's own class. */
  readonly name: string;
  readonly outer?: Place;
}

export interface FoundClass {
  readonly name: string;
  readonly flags: number;
  readonly declared?: Place;
}

const DEFAULT_PACKAGES = [
  'kotlin',
  'kotlin.collections',
  'kotlin.text',
  'kotlin.ranges',
  'java.lang',
];
const MAX_SUPERCLASSES = 20;

export const packagePrefix = (file: K.File): string =>
  file.package ? `${file.package.name.replaceAll('.', '/')}/` : '';

export function classFlags({ keyword, modifiers }: K.Class): number {
  const access = modifiers.includes('protected') ? Access.protected : Access.public;
  const base = access | (modifiers.includes('inner') ? 0 : Access.static);
  if (modifiers.includes('annotation'))
    return base | Access.annotation | Access.interface | Access.abstract;
  if (keyword === 'interface') return base | Access.interface | Access.abstract;
  if (modifiers.includes('enum')) return base | Access.enum | Access.final;
  if (modifiers.includes('abstract') || modifiers.includes('sealed')) return base | Access.abstract;
  return modifiers.includes('open') ? base : base | Access.final;
}

export const nameOfClass = ({ name }: K.Class): string => name || 'Companion';

export class SourceNames {
  readonly declared = new Map<string, Place>();
  private readonly aliases = new Map<string, { alias: K.TypeAlias; place: Place }>();

  constructor(
    files: readonly K.File[],
    /** The access flags of the classes in the Java sources. */
    private readonly javaClasses: ReadonlyMap<string, number>,
    private readonly libraries: ClassSource,
  ) {
    for (const file of files) {
      const top: Place = { file, name: packagePrefix(file) };
      for (const node of file.statements) {
        if (node.kind === 'Class') this.declare(node, top, top.name + node.name);
        if (node.kind === 'TypeAlias')
          this.aliases.set(top.name + node.name, { alias: node, place: top });
      }
    }
  }

  private declare(node: K.Class, outer: Place, name: string): void {
    if (this.declared.has(name)) return;
    const place = { file: outer.file, node, name, outer };
    this.declared.set(name, place);
    for (const member of node.members) {
      if (member.kind === 'Class') this.declare(member, place, `${name}$${nameOfClass(member)}`);
    }
  }

  aliasNamed(name: string, from: Place): { alias: K.TypeAlias; place: Place } | undefined {
    if (this.aliases.size === 0) return undefined;
    const paths = this.candidates(name, from.file).map((path) => path.replaceAll('.', '/'));
    return paths.map((path) => this.aliases.get(path)).find(Boolean);
  }

  /** `name` may be dotted. */
  resolve(name: string, from: Place, depth = 0): FoundClass | undefined {
    for (let around: Place | undefined = from; around?.node; around = around.outer) {
      const nested = this.nestedIn(around, name.replaceAll('.', '$'), depth);
      if (nested) return nested;
    }
    for (const path of this.candidates(name, from.file)) {
      const found = this.qualified(path);
      if (found) return found;
    }
    return undefined;
  }

  private nestedIn(place: Place, path: string, depth: number): FoundClass | undefined {
    const own =
      this.internal(`${place.name}$${path}`) ?? this.internal(`${place.name}$Companion$${path}`);
    if (own || depth > MAX_SUPERCLASSES || !place.outer) return own;
    for (const { typeRef } of place.node?.supertypes ?? []) {
      const parent =
        typeRef.kind === 'NamedType' &&
        typeRef.name !== path &&
        this.resolve(typeRef.name, place.outer, depth + 1);
      if (!parent || parent.flags & Access.interface) continue;
      return parent.declared
        ? this.nestedIn(parent.declared, path, depth + 1)
        : this.internal(`${parent.name}$${path}`);
    }
    return undefined;
  }

  /** The qualified names that `name` can stand for, the nearest first. */
  private candidates(name: string, file: K.File): string[] {
    const [first = name] = name.split('.');
    const imported = file.imports
      .filter(({ path, alias }) => (alias ?? path.slice(path.lastIndexOf('.') + 1)) === first)
      .map(({ path }) => path + name.slice(first.length));
    if (imported.length > 0) return imported;
    const wildcards = file.imports.flatMap(({ path }) =>
      path.endsWith('.*') ? path.slice(0, -2) : [],
    );
    const packages = [
      ...(file.package ? [file.package.name] : ['']),
      ...wildcards,
      ...DEFAULT_PACKAGES,
    ];
    return [...packages.map((each) => (each ? `${each}.${name}` : name)), name];
  }

  qualified(path: string): FoundClass | undefined {
    const aliased = path.replace(/^kotlin\.(collections\.)?/, 'java.util.');
    const javaName = javaNameOfMapped(path) ?? (ALIASED_CLASSES.has(aliased) ? aliased : path);
    const parts = javaName.split('.');
    for (let split = parts.length; split > 0; split--) {
      const found = this.internal(
        [parts.slice(0, split).join('/'), ...parts.slice(split)].join('$'),
      );
      if (found) return found;
    }
    return undefined;
  }

  private internal(name: string): FoundClass | undefined {
    const declared = this.declared.get(name);
    const flags = declared?.node
      ? classFlags(declared.node)
      : (this.javaClasses.get(name) ?? this.libraryFlags(name));
    return flags === undefined ? undefined : { name, flags, declared };
  }

  private readonly knownFlags = new Map<string, number | undefined>();

  private libraryFlags(name: string): number | undefined {
    if (!this.knownFlags.has(name)) this.knownFlags.set(name, this.libraries.find(name)?.flags);
    return this.knownFlags.get(name);
  }
}
