// Finds the errors of kotlinc and javac in a build's log, as Maven, Gradle and the compilers print them.
import { resolve } from 'node:path';
import type { CompilerMessage } from '../../convert/repair/fault.js';

const PLACE =
  /^(\[ERROR\] |e: )?(?:file:\/\/(?:\/(?=\w:))?)?((?:\w:)?[^:[\]]+\.(?:kt|java)):\s?[[(]?(\d+)(?:[:,]\s?\d+)?[\])]?:?\s+(error: )?(.*)/;
const NEXT_MESSAGE =
  /^(\[(INFO|WARNING|DEBUG)\]|[ew]: |\[ERROR\] (->|Failed|$)|> Task|FAILURE|\d+ errors?$)/;
const MAX_DETAIL_LINES = 8;

/** Relative paths are taken from `folder`. Maven prints each error twice, and this gives it once. */
export function compilerErrorsIn(log: string, folder: string): CompilerMessage[] {
  const errors = new Map<string, CompilerMessage>();
  const lines = log.split('\n');
  lines.forEach((text, index) => {
    const [, prefix, path = '', line, word, message = ''] = PLACE.exec(text) ?? [];
    if (!(prefix || word) || message.startsWith('warning:')) return;
    const following = lines.slice(index + 1, index + 1 + MAX_DETAIL_LINES);
    const end = following.findIndex((each) => PLACE.test(each) || NEXT_MESSAGE.test(each));
    const detail = following
      .slice(0, end < 0 ? undefined : end)
      .map((each) => each.replace(/^\[ERROR\] /, ''));
    const file = resolve(folder, text.includes('file://') ? decoded(path) : path.trim());
    const key = `${file}:${line}:${message}`;
    if (!errors.has(key))
      errors.set(key, { file, line: Number(line), message, detail: detail.join('\n') });
  });
  return [...errors.values()];
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
