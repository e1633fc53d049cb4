// Requests for Kotlin's Gradle plugins: how they are spelled, and where they go.
import { join } from 'node:path';
import { blockIn, type GradleBuild, isKotlinDsl, type Script } from '../gradle-scripts.js';
import type { BuildEdit, ReadText } from './needs.js';

const PREFIX = 'org.jetbrains.kotlin.';

/** Nothing, if it would be empty. */
export function block(head: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${head} {`, ...lines.map((line) => `    ${line}`), '}'];
}

/** Goes through the version catalog if the build has one. */
export class PluginRequests {
  private readonly newAliases = new Map<string, string>();

  constructor(
    private readonly build: GradleBuild,
    private readonly version: string,
  ) {}

  /** `id` is the end of the plugin's id, such as `jvm` or `plugin.spring`. */
  line(script: Script, id: string, withVersion: boolean): string {
    const { catalog, catalogPlugins, isKotlinOnClasspath } = this.build;
    // kapt is in the jar of the main plugin. The compiler plugins have their own.
    const isLoaded = isKotlinOnClasspath && !id.startsWith('plugin.');
    if (catalog !== '' && !isLoaded) {
      const known = catalogPlugins.find((each) => each.id === PREFIX + id)?.alias;
      const alias = known ?? `kotlin-${id.replace('plugin.', '')}`;
      if (!known) this.newAliases.set(alias, PREFIX + id);
      return `alias(libs.plugins.${alias.replace(/[-_]/g, '.')})`;
    }
    const [request, version] = isKotlinDsl(script)
      ? [`kotlin("${id}")`, `"${this.version}"`]
      : [`id '${PREFIX}${id}'`, `'${this.version}'`];
    return withVersion && !isLoaded ? `${request} version ${version}` : request;
  }

  /** Adds the aliases that the lines so far have used. */
  catalogEdits(read: ReadText): BuildEdit[] {
    if (this.newAliases.size === 0) return [];
    const path = join(this.build.root, 'gradle', 'libs.versions.toml');
    const declared = /^kotlin\s*=\s*(.*)/m.exec(this.build.catalog)?.[1];
    const isUsable = declared === undefined || declared.startsWith(`"${this.version}"`);
    const reference = isUsable ? 'version.ref = "kotlin"' : `version = "${this.version}"`;
    const tables = Object.entries({
      versions: declared === undefined ? [`kotlin = "${this.version}"`] : [],
      plugins: [...this.newAliases].map(
        ([alias, id]) => `${alias} = { id = "${id}", ${reference} }`,
      ),
    }).filter(([, lines]) => lines.length > 0);
    const text = tables.reduce(
      (toml, [table, lines]) => withEntries(toml, table, lines),
      read(path),
    );
    const snippet = tables.flatMap(([table, lines]) => [`[${table}]`, ...lines]).join('\n');
    return [{ path, text, snippet }];
  }
}

function withEntries(toml: string, table: string, lines: readonly string[]): string {
  const found = new RegExp(`^\\[${table}\\].*(?:\\n(?!\\[\\w+\\]).*)*`, 'm').exec(toml);
  if (!found) return `${toml.trimEnd()}\n\n[${table}]\n${lines.join('\n')}\n`;
  const end = found.index + found[0].trimEnd().length;
  return `${toml.slice(0, end)}\n${lines.join('\n')}${toml.slice(end)}`;
}

/** A licence, and the imports. */
const HEADER = /^(?:\s*(?:\/\*[^]*?\*\/|\/\/.*(?=(?:\n\/\/.*)*\n\n)|import\s.*|@file:.*))*/;

/** Gradle wants `plugins` before everything but `buildscript`. */
export function withPlugins(text: string, lines: readonly string[]): string {
  if (lines.length === 0) return text;
  const plugins = blockIn(text, 'plugins');
  if (plugins) {
    const body = text.slice(plugins.contentStart, plugins.end - 1);
    const indent = /\n([ \t]+)\S/.exec(body)?.[1] ?? '    ';
    const isOneLine = !body.includes('\n') && body.trim() !== '';
    const kept = isOneLine ? `\n${indent}${body.trim()}` : body.trimEnd();
    const added = lines.map((line) => `\n${indent}${line}`).join('');
    return `${text.slice(0, plugins.contentStart)}${kept}${added}\n${text.slice(plugins.end - 1)}`;
  }
  const at = blockIn(text, 'buildscript')?.end ?? HEADER.exec(text)?.[0].length ?? 0;
  const parts = [
    text.slice(0, at).trimEnd(),
    block('plugins', lines).join('\n'),
    text.slice(at).trim(),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
