import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type * as Reader from 'editorconfig';
import { ancestors } from './files.js';

export interface EditorConfig {
  readonly charset?: string;
  readonly indent?: number;
  readonly useTabs?: boolean;
  readonly lineWidth?: number;
}

// It compiles WebAssembly as it loads, so a project with no such file does not load it.
const reader = (): typeof Reader => createRequire(import.meta.url)('editorconfig') as typeof Reader;

const cache = new Map<string, Reader.ProcessedFileConfig>();
const governed = new Map<string, boolean>();

function hasEditorConfig(folder: string): boolean {
  const answer =
    governed.get(folder) ??
    [...ancestors(folder)].some((each) => existsSync(join(each, '.editorconfig')));
  governed.set(folder, answer);
  return answer;
}

/** What the `.editorconfig` files above a path say about it. */
export function editorConfigFor(path: string): EditorConfig {
  if (!hasEditorConfig(dirname(resolve(path)))) return {};
  const values = reader().parseSync(resolve(path), { cache, unset: true });
  const width = values['max_line_length'];
  return {
    charset: typeof values.charset === 'string' ? values.charset : undefined,
    indent: positive(values.indent_size) ?? positive(values.tab_width),
    useTabs: values.indent_style === 'tab',
    lineWidth: String(width).toLowerCase() === 'off' ? Infinity : positive(width),
  };
}

function positive(value: unknown): number | undefined {
  return /^[1-9]\d{0,3}$/.test(String(value)) ? Number(value) : undefined;
}
