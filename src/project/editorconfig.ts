import { join, relative, dirname, resolve } from 'node:path';
import { ancestors, readOptional, withSlashes } from './files.js';

export interface EditorConfig {
  readonly charset?: string;
  readonly indent?: number;
  readonly lineWidth?: number;
}

interface Section {
  readonly pattern: RegExp | undefined;
  readonly values: Map<string, string>;
}

/** What the `.editorconfig` files above a path say about it. */
export function editorConfigFor(path: string): EditorConfig {
  const values = new Map<string, string>();
  for (const folder of ancestors(dirname(resolve(path)))) {
    const sections = sectionsIn(folder);
    const name = withSlashes(relative(folder, path));
    // The nearest file and the last section win.
    for (const section of sections.toReversed()) {
      if (!section.pattern?.test(name)) continue;
      for (const [key, value] of section.values) if (!values.has(key)) values.set(key, value);
    }
    if (sections[0]?.values.get('root') === 'true') break;
  }
  const size = values.get('indent_size');
  const width = values.get('max_line_length');
  const charset = values.get('charset');
  return {
    charset: charset === 'unset' ? undefined : charset,
    indent: positive(size === 'tab' ? values.get('tab_width') : size),
    lineWidth: width === 'off' ? Infinity : positive(width),
  };
}

function positive(value: string | undefined): number | undefined {
  return value !== undefined && /^[1-9]\d{0,3}$/.test(value) ? Number(value) : undefined;
}

const parsed = new Map<string, Section[]>();

/** The first section is the preamble, which has no pattern. */
function sectionsIn(folder: string): Section[] {
  let sections = parsed.get(folder);
  if (sections) return sections;
  sections = [{ pattern: undefined, values: new Map() }];
  for (const line of readOptional(join(folder, '.editorconfig'))?.split(/\r\n?|\n/) ?? []) {
    const glob = /^\s*\[(.+)\]\s*$/.exec(line)?.[1];
    const [, key, value] = /^\s*([\w.-]+)\s*=(.*)$/.exec(line.toLowerCase()) ?? [];
    if (glob) sections.push({ pattern: globPattern(glob), values: new Map() });
    else if (key && value) sections.at(-1)?.values.set(key, value.trim());
  }
  parsed.set(folder, sections);
  return sections;
}

const GLOB_PARTS: Readonly<Record<string, string>> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
  '{': '(?:',
  ',': '|',
  '}': ')',
  '[!': '[^',
};

function globPattern(glob: string): RegExp | undefined {
  const body = glob
    .replace(/^\//, '')
    .replace(/\*\*\/?|\[!|, *|[*?{}.+^$()|]/g, (part) => GLOB_PARTS[part.trim()] ?? `\\${part}`);
  try {
    return new RegExp(`${glob.includes('/') ? '^' : '(?:^|/)'}(?:${body})$`);
  } catch {
    return undefined;
  }
}
