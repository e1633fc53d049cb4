// The layout of data/jdk.index: one line of JSON that locates each package, then the packages,
// each compressed by itself. A package has one line a class: its name, a tab, and JSON.
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import type { Constant } from '../model/types.js';
import type { ClassInfo, ClassSource, FieldInfo, MethodInfo } from './class-info.js';
import { packageOf } from './descriptors.js';

type PackageTable = Record<string, [start: number, end: number]>;

/** JSON has no bigint, infinity or NaN, so numbers are stored as text. */
type StoredField = Omit<FieldInfo, 'constant'> & { constant?: string | boolean };
type StoredClass = Omit<ClassInfo, 'fields'> & { fields: StoredField[] };

const NONE = Object.freeze([]);
const CLASS_DEFAULTS = {
  interfaceNames: NONE,
  annotations: NONE,
  memberClassNames: NONE,
  permittedNames: NONE,
};
const METHOD_DEFAULTS = { annotations: NONE, exceptions: NONE, mayReturnNull: false };

export function writeIndex(classes: readonly ClassInfo[]): Buffer {
  const packages = new Map<string, string>();
  for (const info of [...classes].sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const name = packageOf(info.name);
    packages.set(name, `${packages.get(name) ?? '\n'}${info.name}\t${encodeClass(info)}\n`);
  }
  const table: PackageTable = {};
  let size = 0;
  const blocks = [...packages].map(([name, text]) => {
    const block = brotliCompressSync(text);
    table[name] = [size, (size += block.length)];
    return block;
  });
  return Buffer.concat([Buffer.from(`${JSON.stringify(table)}\n`), ...blocks]);
}

export function readIndex(index: Buffer): ClassSource {
  const blocksStart = index.indexOf('\n') + 1;
  const table = JSON.parse(index.toString('utf8', 0, blocksStart)) as PackageTable;
  const ranges = new Map(Object.entries(table));
  const packages = new Map<string, Map<string, string | ClassInfo>>();

  const loadPackage = (name: string): Map<string, string | ClassInfo> | undefined => {
    const range = ranges.get(name);
    if (range && !packages.has(name)) {
      const block = index.subarray(blocksStart + range[0], blocksStart + range[1]);
      const lines = brotliDecompressSync(block).toString().trim().split('\n');
      packages.set(name, new Map(lines.map((line) => line.split('\t') as [string, string])));
    }
    return packages.get(name);
  };

  return {
    find(internalName) {
      const classes = loadPackage(packageOf(internalName));
      const stored = classes?.get(internalName);
      if (typeof stored !== 'string') return stored;
      const info = decodeClass(stored);
      classes?.set(internalName, info);
      return info;
    },
    hasPackage: (packageName) => ranges.has(packageName),
  };
}

/** The names of the classes in the packages that match. */
export function listIndex(index: Buffer, packages: RegExp): string[] {
  const blocksStart = index.indexOf('\n') + 1;
  const table = JSON.parse(index.toString('utf8', 0, blocksStart)) as PackageTable;
  return Object.entries(table)
    .filter(([name]) => packages.test(name))
    .map(([, [start, end]]) => index.subarray(blocksStart + start, blocksStart + end))
    .flatMap(
      (block) =>
        brotliDecompressSync(block)
          .toString()
          .match(/^[^\t\n]+/gm) ?? [],
    );
}

function encodeClass(info: ClassInfo): string {
  return JSON.stringify(info, (key, value: unknown) => {
    const hasDefault = key in CLASS_DEFAULTS || key in METHOD_DEFAULTS;
    const isEmpty = value === false || (Array.isArray(value) && value.length === 0);
    if (hasDefault && isEmpty) return undefined;
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    return key === 'constant' && isNumber ? String(value) : value;
  });
}

function decodeClass(json: string): ClassInfo {
  const stored = JSON.parse(json) as StoredClass;
  return {
    ...CLASS_DEFAULTS,
    ...stored,
    fields: stored.fields.map((field) => ({
      ...field,
      annotations: field.annotations ?? NONE,
      constant: decodeConstant(field),
    })),
    methods: stored.methods.map((method): MethodInfo => ({ ...METHOD_DEFAULTS, ...method })),
  };
}

function decodeConstant({ constant, descriptor }: StoredField): Constant | undefined {
  if (typeof constant !== 'string' || descriptor.startsWith('L')) return constant;
  return descriptor === 'J' ? BigInt(constant) : Number(constant);
}
