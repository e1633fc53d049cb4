// Reads what a project says of its code outside the sources.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { ProjectFacts } from '../../convert/api.js';
import type { SourceFile } from '../../text/source-file.js';
import { ancestors, listOptional, readOptional } from '../files.js';
import { moduleOf, type Project } from './project.js';

export function findFacts(
  sources: readonly SourceFile[],
  projects: readonly Project[],
): ProjectFacts {
  const allOpen = new Map<string, readonly string[]>();
  const lombokConfig = new Map<string, readonly string[]>();
  const configs = new Map<string, readonly string[]>();
  const hasAllOpen = projects.some(({ modules }) => modules.some((each) => each.allOpen));
  const androidFolders = new Set<string>();
  for (const { path, text } of sources) {
    const opened = hasAllOpen ? moduleOf(projects, path)?.allOpen : undefined;
    if (opened) allOpen.set(path, opened);
    const folder = dirname(resolve(path));
    if (text.includes('lombok')) lombokConfig.set(path, lombokLines(folder, configs));
    if (/^import android/m.test(text)) androidFolders.add(folder);
  }
  return { allOpen, lombokConfig, ...namedInAndroidXml(androidFolders) };
}

/** Lombok reads the file of each folder above a source, until one stops it. */
/** The lines of a `lombok.config`, with those of each file that it imports in that line's place. */
function withImports(path: string, seen: Set<string>): string[] {
  if (seen.has(path)) return [];
  seen.add(path);
  return (readOptional(path)?.split(/\r?\n/) ?? []).flatMap((line) => {
    const imported = /^\s*import\s+(.*\S)/.exec(line)?.[1];
    return imported ? withImports(resolve(dirname(path), imported), seen) : line;
  });
}

function lombokLines(folder: string, known: Map<string, readonly string[]>): readonly string[] {
  let lines = known.get(folder);
  if (lines) return lines;
  const own = withImports(join(folder, 'lombok.config'), new Set());
  const isLast =
    dirname(folder) === folder ||
    own.some((line) => /^\s*config\.stopBubbling\s*=\s*true/i.test(line));
  lines = isLast ? own : [...lombokLines(dirname(folder), known), ...own];
  known.set(folder, lines);
  return lines;
}

const CLASS_NAME = /(?:<|=\s*["'])((?:[a-z_]\w*)?(?:\.[a-z_]\w*)*\.[A-Z][\w.$]*)/g;
const BARE_CLASS_NAME = /android:name\s*=\s*["']([A-Z][\w$]*)["']/g;
const CLICK_HANDLER = /android:onClick\s*=\s*["'](\w+)["']|name="android:onClick"\s*>\s*(\w+)/g;

/** The manifest and the resources lie beside the source root, so no build file is needed. */
function namedInAndroidXml(folders: ReadonlySet<string>): ProjectFacts {
  const above = new Set([...folders].flatMap(ancestors));
  const sourceSets = [...above].filter((folder) => existsSync(join(folder, 'AndroidManifest.xml')));
  const xml = sourceSets
    .flatMap((folder) => [
      join(folder, 'AndroidManifest.xml'),
      ...resourceFiles(join(folder, 'res')),
    ])
    .map((path) => readOptional(path) ?? '')
    .join('\n');
  const classes = [
    ...[...xml.matchAll(CLASS_NAME)].map(([, name = '']) => name),
    ...[...xml.matchAll(BARE_CLASS_NAME)].map(([, name = '']) => `.${name}`),
  ];
  const methods = [...xml.matchAll(CLICK_HANDLER)].map(
    ([, direct, styled = '']) => direct ?? styled,
  );
  return {
    namedClasses: new Set(classes.map((name) => name.replaceAll('$', '.'))),
    namedMethods: new Set(methods),
  };
}

function resourceFiles(res: string): string[] {
  return listOptional(res)
    .filter((kind) => /^(layout|menu|navigation|xml)\b|^values$/.test(kind))
    .flatMap((kind) => listOptional(join(res, kind)).map((name) => join(res, kind, name)))
    .filter((path) => path.endsWith('.xml'));
}
