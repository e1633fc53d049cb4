// A `module-info.java` must require Kotlin's standard library.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildEdit, Demand, ReadText } from './needs.js';

export interface Descriptor {
  readonly path: string;
  readonly text: string;
  readonly name: string;
  readonly bodyStart: number;
}

const REQUIRES = 'requires kotlin.stdlib;';
/** Where builds for Java 8 keep it, under `src/main`. */
const OTHER_PLACES = ['java9', 'java11', 'moditect', 'module'];

const withoutComments = (java: string): string =>
  java.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));

export function descriptorOf(
  { module, sourceSets }: Demand,
  read: ReadText,
): Descriptor | undefined {
  const others = OTHER_PLACES.map((name) => join(module.folder, 'src', 'main', name));
  const path = [...module.sourceRoots.main, ...others]
    .map((root) => join(root, 'module-info.java'))
    .find((each) => existsSync(each));
  if (path === undefined || !sourceSets.has('main')) return undefined;
  const text = read(path);
  const found = /\bmodule\s+([\w.]+)\s*\{/.exec(withoutComments(text));
  if (!found?.[1]) return undefined;
  return { path, text, name: found[1], bodyStart: found.index + found[0].length };
}

export function requireStdlib({ path, text, bodyStart }: Descriptor): BuildEdit[] {
  if (/\brequires\s[^;]*\bkotlin\.stdlib\s*;/.test(withoutComments(text))) return [];
  const [head, body] = [text.slice(0, bodyStart), text.slice(bodyStart)];
  const indent = /\n([ \t]+)\S/.exec(body)?.[1] ?? '    ';
  const separator = /^[ \t]*\n/.test(body) ? `\n${indent}` : ' ';
  return [{ path, snippet: REQUIRES, text: head + separator + REQUIRES + body }];
}
