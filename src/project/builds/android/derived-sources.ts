// Stands in for the classes that an Android build generates, in a project that has not been built:
// `R`, `BuildConfig` and the view bindings.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SourceFile } from '../../../text/source-file.js';
import { displayPath, listOptional, readOptional } from '../../files.js';
import type { Module } from '../project.js';
import { readLayouts, type Layout } from './layouts.js';

/** Only those that some source names, and that are not among the sources. */
export function derivedSources(module: Module, sources: readonly SourceFile[]): SourceFile[] {
  const script = readOptional(module.buildFile) ?? '';
  const namespace = namespaceOf(module.folder, script);
  if (!namespace) return [];
  const code = sources
    .filter(({ text }) => text.includes(namespace))
    .map(({ text }) => text)
    .join('\n');
  const resources = listOptional(join(module.folder, 'src'))
    .map((set) => join(module.folder, 'src', set, 'res'))
    .filter(existsSync);
  const layouts = code.includes(`${namespace}.databinding`) ? readLayouts(resources) : [];
  const classes: [packageName: string, name: string, members: () => string[]][] = [
    [namespace, 'R', () => resourceIds(code)],
    [namespace, 'BuildConfig', () => buildConstants(script)],
    ...layouts.map((layout): [string, string, () => string[]] => [
      `${namespace}.databinding`,
      bindingName(layout.name),
      () => bindingMembers(layout, layouts),
    ]),
  ];
  return classes.flatMap(([packageName, name, members]) => {
    const isDeclared = sources.some(
      ({ path, text }) =>
        basename(path) === `${name}.java` && text.includes(`package ${packageName};`),
    );
    if (isDeclared) return [];
    const isDataBinding = layouts.some(
      (each) => each.usesDataBinding && bindingName(each.name) === name,
    );
    const supertype = isDataBinding ? ' extends androidx.databinding.ViewDataBinding' : '';
    const kind = isDataBinding ? 'abstract' : 'final';
    const text = `package ${packageName};\npublic ${kind} class ${name}${supertype} {\n${members().join('\n')}\n}\n`;
    const path = join(module.folder, 'build/derived', ...packageName.split('.'), `${name}.java`);
    return [new SourceFile(displayPath(path), text)];
  });
}

function namespaceOf(folder: string, script: string): string | undefined {
  const manifest = readOptional(join(folder, 'src/main/AndroidManifest.xml')) ?? '';
  return (/\bnamespace[\s=(]+["']([\w.]+)["']/.exec(script) ??
    /\spackage\s*=\s*["']([\w.]+)/.exec(manifest))?.[1];
}

/**
 * By their uses, which take in the resources of libraries too. They are no constants, since their
 * values are not known, and from AGP 8 on not final either.
 */
function resourceIds(code: string): string[] {
  const byType = new Map<string, Set<string>>();
  for (const [, type = '', name = ''] of code.matchAll(
    /(?<!\bandroid\.)\bR\s*\.\s*([a-z]+)\s*\.\s*(\w+)/g,
  ))
    byType.set(type, (byType.get(type) ?? new Set<string>()).add(name));
  return [...byType].map(([type, names]) => {
    // `Dial` is an array of attributes, and `Dial_color` an index into it.
    const isArray = (name: string): boolean =>
      type === 'styleable' &&
      (!name.includes('_') || [...names].some((each) => each.startsWith(`${name}_`)));
    const fields = [...names].map(
      (name) =>
        `public static int${isArray(name) ? '[]' : ''} ${name}${isArray(name) ? ' = {}' : ''};`,
    );
    return `public static final class ${type} { ${fields.join(' ')} }`;
  });
}

function buildConstants(script: string): string[] {
  const declared = script.matchAll(
    /buildConfigField[\s(]+["']([\w.[\]]+)["']\s*,\s*["'](\w+)["']/g,
  );
  const types = new Map<string, string>([
    ['DEBUG', 'boolean'],
    ['VERSION_CODE', 'int'],
    ...['APPLICATION_ID', 'LIBRARY_PACKAGE_NAME', 'BUILD_TYPE', 'FLAVOR', 'VERSION_NAME'].map(
      (name) => [name, 'String'] as const,
    ),
    ...[...declared].map(([, type = '', name = '']) => [name, type] as const),
  ]);
  return [
    'private static <T> T value() { throw new Error(); }',
    ...[...types].map(([name, type]) => `public static final ${type} ${name} = value();`),
  ];
}

const camelCase = (name: string): string =>
  name.replace(/[_.]+(\w?)/g, (_, letter: string) => letter.toUpperCase());
const pascalCase = (name: string): string => camelCase(`_${name}`);
const bindingName = (layout: string): string => `${pascalCase(layout)}Binding`;

function bindingMembers(layout: Layout, all: readonly Layout[]): string[] {
  const own = bindingName(layout.name);
  const fields = [...layout.views].map(([id, { type, isOptional }]) => {
    const isKnown = 'layout' in type && all.some(({ name }) => name === type.layout);
    const name =
      'view' in type ? type.view : isKnown ? bindingName(type.layout) : 'android.view.View';
    return `${isOptional ? '@androidx.annotation.Nullable ' : ''}public final ${name} ${camelCase(id)} = value();`;
  });
  const inflater = 'android.view.LayoutInflater inflater';
  const parent = '@androidx.annotation.Nullable android.view.ViewGroup parent';
  const factories = layout.isMerge
    ? [`inflate(${inflater}, android.view.ViewGroup parent)`]
    : [`inflate(${inflater})`, `inflate(${inflater}, ${parent}, boolean attach)`];
  const variables = [...layout.variables].flatMap(([name, type]) => [
    `@androidx.annotation.Nullable public ${type} get${pascalCase(name)}() { return value(); }`,
    `public void set${pascalCase(name)}(@androidx.annotation.Nullable ${type} value) {}`,
  ]);
  return [
    'private static <T> T value() { throw new Error(); }',
    ...fields,
    ...(layout.usesDataBinding
      ? variables
      : [`public ${layout.rootType} getRoot() { return value(); }`]),
    ...[...factories, 'bind(android.view.View root)'].map(
      (head) => `public static ${own} ${head} { return value(); }`,
    ),
  ];
}
