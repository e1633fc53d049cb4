// Outlines of common libraries' classes, which stand in where the classpath lacks them.
import type { ClassInfo, ClassSource } from '../../../java/classfile/class-info.js';
import { cached } from '../../program/java-types.js';
import type { Framework } from '../framework.js';
import { isIn } from '../lookup.js';
import { FRAMEWORKS } from '../registry.js';
import { readSketches } from './notation.js';

const read = new Map<Framework, ReadonlyMap<string, () => ClassInfo>>();

export const SKETCHED_CLASSES: ClassSource = {
  find(name) {
    for (const framework of FRAMEWORKS) {
      const { sketches } = framework;
      if (!sketches || !isIn(framework, name.replaceAll('/', '.'))) continue;
      const found = cached(read, framework, () => readSketches(sketches)).get(name);
      if (found) return found();
    }
    return undefined;
  },
  // The package still counts as missing, with the warning that this brings.
  hasPackage: () => false,
};
