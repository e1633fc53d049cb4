import type { Expr, File, Import } from './ast.js';
import { member, name as nameOf } from './build.js';
import { walk } from './walk.js';

const DEFAULT_PACKAGES: ReadonlySet<string> = new Set([
  'kotlin',
  'kotlin.annotation',
  'kotlin.collections',
  'kotlin.comparisons',
  'kotlin.io',
  'kotlin.jvm',
  'kotlin.ranges',
  'kotlin.sequences',
  'kotlin.text',
]);

/** The classes of `java.lang` that a default import from Kotlin hides with another class. */
const HIDDEN_JAVA_CLASSES: ReadonlySet<string> = new Set(
  `Boolean Byte CharSequence Cloneable Comparable Deprecated Double Enum Float Iterable Long Number
  Short String Throwable`.split(/\s+/),
);

/** IntelliJ's layout: everything else, then these in order, then aliases. */
const LATE_PREFIXES = ['java.', 'javax.', 'kotlin.'];

function isImplicit(path: string, ownPackage: string): boolean {
  const dot = path.lastIndexOf('.');
  const container = path.slice(0, Math.max(dot, 0));
  if (container === 'java.lang') return !HIDDEN_JAVA_CLASSES.has(path.slice(dot + 1));
  return container === ownPackage || DEFAULT_PACKAGES.has(container);
}

function groupOf({ path, alias }: Import): number {
  if (alias !== undefined) return LATE_PREFIXES.length;
  return LATE_PREFIXES.findIndex((prefix) => path.startsWith(prefix));
}

export function compareImports(a: Import, b: Import): number {
  return groupOf(a) - groupOf(b) || Number(a.path > b.path) - Number(a.path < b.path);
}

/** The imports that the references in the file need and that it does not have. */
export function missingImports(file: File): Import[] {
  const present = new Set(file.imports.filter(({ alias }) => !alias).map(({ path }) => path));
  const missing: Import[] = [];
  walk(file, (node) => {
    const path = 'importPath' in node ? node.importPath : undefined;
    if (path === undefined || present.has(path)) return;
    present.add(path);
    const isCovered = present.has(path.replace(/[^.]+$/, '*'));
    if (!isCovered && !isImplicit(path, file.package?.name ?? '')) {
      missing.push({ kind: 'Import', path });
    }
  });
  return missing.sort(compareImports);
}

/** Adds the imports that the file's references need, and sorts them all. */
export function collectImports(file: File): void {
  qualifyRivals(file);
  file.imports = [...file.imports, ...missingImports(file)].sort(compareImports);
}

/** A rule may ask for a class whose simple name the file already imports from elsewhere. */
function qualifyRivals(file: File): void {
  const owners = new Map<string, string>();
  walk(file, (node) => {
    if (node.kind !== 'Name' && node.kind !== 'NamedType') return;
    const { name, importPath } = node;
    if (
      !importPath?.endsWith(`.${name}`) ||
      !/^[A-Z]/.test(name) ||
      node.symbol?.kind === 'function'
    )
      return;
    if (!owners.has(name)) owners.set(name, importPath);
    if (owners.get(name) === importPath) return;
    node.importPath = undefined;
    if (node.kind === 'NamedType') return void (node.name = importPath);
    const [first = '', ...rest] = importPath.split('.').slice(0, -1);
    const receiver = rest.reduce<Expr>((left, part) => member(left, part), nameOf(first));
    Object.assign(node, { kind: 'MemberAccess', receiver });
  });
}
