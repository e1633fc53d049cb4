import type { ClassInfo, MethodInfo } from '../../src/java/classfile/class-info.js';
import { parameterDescriptors, returnsReference } from '../../src/java/classfile/descriptors.js';
import { Access } from '../../src/java/classfile/flags.js';
import type { DocumentedMethod } from './javadoc.js';
import { NULL_OVERRIDES } from './null-overrides.js';
import { nullVerdict } from './null-wording.js';

const PRIMITIVE_NAMES: Readonly<Record<string, string>> = {
  Z: 'boolean',
  B: 'byte',
  S: 'short',
  C: 'char',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
};
const LONGEST_KEYS_FIRST = Object.entries(NULL_OVERRIDES).sort(([a], [b]) => b.length - a.length);

/** Tells which JDK methods can return null, by their Javadoc or that of what they override. */
export class NullResults {
  constructor(
    private readonly classes: ReadonlyMap<string, ClassInfo>,
    private readonly docsOf: (info: ClassInfo) => readonly DocumentedMethod[],
  ) {}

  mayReturnNull(info: ClassInfo, method: MethodInfo): boolean {
    if (!returnsReference(method.descriptor)) return false;
    const key = `${info.name}.${method.name}${method.descriptor}`;
    const override = LONGEST_KEYS_FIRST.find(([prefix]) => key.startsWith(prefix));
    if (override) return override[1];
    const verdict = nullVerdict(this.docOf(info, method));
    if (verdict !== 'inherit') return verdict;
    if (method.flags & Access.static) return false;
    const overridden = this.findOverridden(info, method);
    return overridden !== undefined && this.mayReturnNull(...overridden);
  }

  private docOf(info: ClassInfo, method: MethodInfo): string {
    const erased = parameterDescriptors(method.descriptor).map(simpleNameOf);
    const candidates = this.docsOf(info).filter(
      ({ name, parameterTypes }) => name === method.name && parameterTypes.length === erased.length,
    );
    const matching = (accepts: (written: string) => boolean): DocumentedMethod | undefined =>
      candidates.find(({ parameterTypes }) =>
        parameterTypes.every((written, index) => written === erased[index] || accepts(written)),
      );
    return (matching(() => false) ?? matching(isTypeVariable))?.doc ?? '';
  }

  /** The nearest one, the superclass before the interfaces. */
  private findOverridden(info: ClassInfo, method: MethodInfo): [ClassInfo, MethodInfo] | undefined {
    const names = new Set([info.superName, ...info.interfaceNames]);
    for (const name of names) {
      const supertype = this.classes.get(name ?? '');
      if (!supertype) continue;
      const overridden = supertype.methods.find((candidate) => overrides(method, candidate));
      if (overridden) return [supertype, overridden];
      for (const next of [supertype.superName, ...supertype.interfaceNames]) names.add(next);
    }
    return undefined;
  }
}

function overrides(method: MethodInfo, candidate: MethodInfo): boolean {
  if (method.name !== candidate.name) return false;
  const own = parameterDescriptors(method.descriptor);
  const inherited = parameterDescriptors(candidate.descriptor);
  const isGeneric = /\(.*\bT\w+;.*\)/.test(candidate.signature ?? '');
  return (
    own.length === inherited.length &&
    inherited.every((type, at) => type === own[at] || (isGeneric && type === 'Ljava/lang/Object;'))
  );
}

function isTypeVariable(written: string): boolean {
  return /^[A-Z][A-Z\d_]?(\[\])*$/.test(written);
}

function simpleNameOf(descriptor: string): string {
  const dimensions = descriptor.lastIndexOf('[') + 1;
  const element = descriptor.slice(dimensions);
  const name = PRIMITIVE_NAMES[element] ?? /(\w+);$/.exec(element)?.[1];
  return `${name}${'[]'.repeat(dimensions)}`;
}
