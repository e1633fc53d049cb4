// The sources that a build has generated. They call the project's code, and implement it.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readOptional } from '../files.js';
import { findSources } from '../find-sources.js';
import type { Project } from './project.js';

const FOLDERS = ['target/generated-sources', 'target/generated-test-sources', 'build/generated'];

export function generatedSources(projects: readonly Project[]): string[] {
  return projects
    .flatMap(({ modules }) => modules)
    .flatMap(({ folder }) => {
      const roots = FOLDERS.map((each) => join(folder, each)).filter(existsSync);
      // Each variant of an Android build has its own copy of a class, and one serves for all.
      const byClass = new Map<string, string>();
      for (const { path } of findSources(roots, ['.java', '.kt'])) {
        const [, packageName] = /^\s*package\s+([\w.]+)/m.exec(readOptional(path) ?? '') ?? [];
        const key = `${packageName} ${basename(path)}`;
        if (!byClass.has(key)) byClass.set(key, path);
      }
      return [...byClass.values()];
    });
}
