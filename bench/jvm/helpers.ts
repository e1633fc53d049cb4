import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compile.js';
import { CACHE, fingerprint, REPOSITORY } from './files.js';
import { requireJdk } from './jdk.js';
import { formatMessages } from './messages.js';

/** The class folder of one of the Java programs in bench/jvm/java, compiled once. */
export async function helperClasses(name: string, classpath: string[] = []): Promise<string> {
  const source = join(REPOSITORY, 'bench/jvm/java', `${name}.java`);
  const key = fingerprint(readFileSync(source, 'utf8'), requireJdk(), classpath);
  return cachedFolder(join(CACHE, `${name}-${key}`), async (out) => {
    const { errors } = await compile({ sources: [source], classpath, out });
    if (errors.length > 0) throw new Error(formatMessages(errors));
  });
}

/** Fills a folder unless it exists. It appears whole or not at all, so runs may overlap. */
export async function cachedFolder(
  folder: string,
  fill: (draft: string) => Promise<void>,
): Promise<string> {
  if (existsSync(folder)) return folder;
  mkdirSync(join(folder, '..'), { recursive: true });
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    await fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
