// Which annotations make Kotlin's all-open plugin open a class, as a build file sets it up.
import { ALL_OPEN_PRESET } from '../../convert/frameworks/tables/spring.js';

const orNothing = (names: string[]): string[] | undefined => (names.length > 0 ? names : undefined);

export function mavenAllOpen(settings: readonly string[]): string[] | undefined {
  if (!settings.includes('spring') && !settings.includes('all-open')) return undefined;
  return orNothing(
    settings.flatMap((setting) => {
      if (setting === 'spring' || setting === 'all-open:preset=spring') return ALL_OPEN_PRESET;
      return /^all-open:annotation=(.+)/.exec(setting)?.[1] ?? [];
    }),
  );
}

/** `catalog` is the version catalog, in which an alias may stand for the plugin. */
export function gradleAllOpen(script: string, catalog: string): string[] | undefined {
  const lines = script.split('\n').filter((line) => !/apply\W+false|classpath/.test(line));
  const aliases = [...lines.join('\n').matchAll(/\blibs\.plugins\.([\w.]+)/g)].map(
    ([, name]) => name,
  );
  const declared = catalog
    .split('\n')
    .filter((line) => aliases.includes(/^[\w.-]+/.exec(line)?.[0].replace(/[-_]/g, '.')));
  const applies = (plugin: string): boolean =>
    [...lines, ...declared].some((line) =>
      new RegExp(`['".]plugin\\.${plugin}['":]|['"]kotlin-${plugin}['"]`).test(line),
    );
  if (!applies('spring') && !applies('allopen')) return undefined;
  const block = /\ballOpen\s*\{([^}]*)\}/.exec(script)?.[1] ?? '';
  const listed = [...block.matchAll(/['"](\w+(?:\.\w+)+)['"]/g)].map(([, name = '']) => name);
  return orNothing([...(applies('spring') ? ALL_OPEN_PRESET : []), ...listed]);
}
