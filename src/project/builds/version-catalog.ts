import type { Dependency } from './pom.js';

/** The libraries of a `libs.versions.toml` that the scripts use. Each entry is one line. */
export function catalogLibraries(catalog: string, scripts: string): Dependency[] {
  const versions = table(catalog, 'versions');
  const used = new Set([...scripts.matchAll(/\blibs\.([\w.]+)/g)].map(([, name]) => name));
  const usesBundles = scripts.includes('libs.bundles.');
  return [...table(catalog, 'libraries')].flatMap(([alias, entry]) => {
    if (!usesBundles && !used.has(alias.replace(/[-_]/g, '.'))) return [];
    const field = (name: string): string | undefined =>
      new RegExp(`\\b${name}\\s*=\\s*["']([^"']+)`).exec(entry)?.[1];
    const notation = entry.startsWith('{') ? field('module') : firstString(entry);
    const [group = field('group'), artifact = field('name'), inline] = notation?.split(':') ?? [];
    const version = inline ?? field('version') ?? firstString(versions.get(field('ref') ?? ''));
    return group && artifact ? [{ group, artifact, version }] : [];
  });
}

function firstString(text: string | undefined): string | undefined {
  return /["']([^"']+)/.exec(text ?? '')?.[1];
}

function table(toml: string, name: string): Map<string, string> {
  const body = toml.split(/^\s*\[/m).find((section) => section.startsWith(`${name}]`)) ?? '';
  const entries = body.matchAll(/^[ \t]*([\w.-]+)[ \t]*=[ \t]*(.+)/gm);
  return new Map([...entries].map(([, key = '', value = '']) => [key, value]));
}
