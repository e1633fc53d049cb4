// Generates data/jdk.index from a JDK that has its lib/src.zip: npm run jdk-index -- JDK_HOME
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ClassInfo, FieldInfo, MethodInfo } from '../../src/java/classfile/class-info.js';
import { MAX_CLASS_SIZE } from '../../src/java/classfile/containers.js';
import { packageOf } from '../../src/java/classfile/descriptors.js';
import { Access } from '../../src/java/classfile/flags.js';
import { writeIndex } from '../../src/java/classfile/index-format.js';
import { readClass } from '../../src/java/classfile/reader.js';
import { ZipArchive } from '../../src/java/classfile/zip.js';
import { type DocumentedMethod, findDocumentedMethods } from './javadoc.js';
import { NullResults } from './null-results.js';

const OUTPUT = 'data/jdk.index';
const VISIBLE = Access.public | Access.protected;

const home = process.argv[2] ?? process.env['JAVA_HOME'] ?? '';
if (!existsSync(join(home, 'lib/src.zip'))) {
  console.error('Usage: npm run jdk-index -- JDK_HOME (a JDK that has lib/src.zip)');
  process.exit(2);
}
const sources = ZipArchive.open(join(home, 'lib/src.zip'));
const image = extractImage();
const classes = collectClasses();
const nullResults = new NullResults(classes, docsReader());
const index = writeIndex([...classes.values()].map(toApi));
writeFileSync(OUTPUT, index);
console.log(`${OUTPUT}: ${classes.size} classes, ${Math.round(index.length / 1024)} KB`);

/** The folder of the JDK's class files, one subfolder a module. */
function extractImage(): string {
  const version = /JAVA_VERSION="(.*)"/.exec(readFileSync(join(home, 'release'), 'utf8'))?.[1];
  const folder = join('.cache', `jdk-${version}`);
  if (!existsSync(folder)) {
    mkdirSync('.cache', { recursive: true });
    execFileSync(join(home, 'bin/jimage'), ['extract', '--dir', folder, join(home, 'lib/modules')]);
  }
  return folder;
}

function sourceOf(path: string): string {
  return sources.read(path, MAX_CLASS_SIZE)?.toString() ?? '';
}

function moduleOf(className: string): string | undefined {
  return readdirSync(image).find((module) => existsSync(join(image, module, `${className}.class`)));
}

function exportedPackages(module: string): string[] {
  const exports = sourceOf(`${module}/module-info.java`).matchAll(/^\s*exports\s+([\w.]+)\s*;/gm);
  return [...exports].map(([, name = '']) => name.replaceAll('.', '/'));
}

/** The visible classes of exported packages, and the hidden ones that they extend or lie in. */
function collectClasses(): Map<string, ClassInfo> {
  const found = new Map<string, ClassInfo>();
  const read = (module: string, name: string): ClassInfo =>
    readClass(readFileSync(join(image, module, `${name}.class`)));
  const addIfVisible = (module: string, name: string): void => {
    const info = read(module, name);
    if (!(info.flags & VISIBLE)) return;
    found.set(name, info);
    for (const member of info.memberClassNames) addIfVisible(module, member);
  };
  for (const module of readdirSync(image)) {
    for (const packageName of exportedPackages(module)) {
      for (const file of readdirSync(join(image, module, packageName))) {
        if (/^\w+\.class$/.test(file)) addIfVisible(module, `${packageName}/${file.slice(0, -6)}`);
      }
    }
  }
  for (const info of found.values()) {
    for (const name of [info.superName, info.outerName, ...info.interfaceNames]) {
      const module = name && !found.has(name) && moduleOf(name);
      if (!module) continue;
      const hidden = read(module, name);
      found.set(name, hidden);
      for (const member of hidden.memberClassNames) addIfVisible(module, member);
    }
  }
  return found;
}

function docsReader(): (info: ClassInfo) => DocumentedMethod[] {
  const paths = new Map([...sources.names()].map((path) => [path.replace(/^.*?\//, ''), path]));
  const files = new Map<string, DocumentedMethod[]>();
  return ({ name }) => {
    const owner = basename(name);
    const path = paths.get(`${packageOf(name)}/${owner.split('$')[0]}.java`) ?? '';
    const methods = files.get(path) ?? findDocumentedMethods(sourceOf(path));
    files.set(path, methods);
    return methods.filter((method) => method.owner === owner);
  };
}

function toApi(info: ClassInfo): ClassInfo {
  const isKept = ({ name, flags }: FieldInfo | MethodInfo): boolean =>
    (flags & VISIBLE) !== 0 || (info.recordComponentNames?.includes(name) ?? false);
  return {
    ...withoutInternalAnnotations(info),
    memberClassNames: info.memberClassNames.filter((name) => classes.has(name)),
    fields: info.fields.filter(isKept).map(withoutInternalAnnotations),
    methods: info.methods.filter(isKept).map((method) => ({
      ...withoutInternalAnnotations(method),
      mayReturnNull: nullResults.mayReturnNull(info, method),
    })),
  };
}

function withoutInternalAnnotations<T extends ClassInfo | FieldInfo | MethodInfo>(item: T): T {
  const annotations = item.annotations.filter(({ name }) => !name.startsWith('jdk.internal.'));
  return { ...item, annotations };
}
