// Outlines of the few framework classes through which a project's own types come back to it, as
// from `repository.findById(id)` or `verify(mock)`. They stand in where the classpath lacks them.
import type { ClassInfo, ClassSource, MethodInfo } from '../../java/classfile/class-info.js';
import { Access } from '../../java/classfile/flags.js';
import type { Sketch } from './framework.js';
import { FRAMEWORKS } from './registry.js';

/** No class has this name, so every outline has an unknown ancestor, and may have more members. */
const UNKNOWN_ANCESTOR = 'unknown/Ancestor';

const sketches = new Map(FRAMEWORKS.flatMap((each) => Object.entries(each.sketches ?? {})));

export const SKETCHED_CLASSES: ClassSource = {
  find(name) {
    const sketch = sketches.get(name);
    return sketch && classOf(name, sketch);
  },
  // The package still counts as missing, with the warning that this brings.
  hasPackage: () => false,
};

function classOf(name: string, { typeParameters = '', isStatic, methods }: Sketch): ClassInfo {
  const methodOf = (entry: string): MethodInfo => {
    const [methodName = '', signature = ''] = entry.split(' ');
    return {
      name: methodName,
      flags: Access.public | (isStatic ? Access.static : Access.abstract),
      descriptor: signature,
      signature,
      annotations: [],
      exceptions: [],
      mayReturnNull: false,
    };
  };
  return {
    name,
    flags: Access.public | (isStatic ? 0 : Access.interface | Access.abstract),
    superName: 'java/lang/Object',
    interfaceNames: [UNKNOWN_ANCESTOR],
    signature: `${typeParameters}Ljava/lang/Object;L${UNKNOWN_ANCESTOR};`,
    annotations: [],
    memberClassNames: [],
    permittedNames: [],
    fields: [],
    methods: methods.map(methodOf),
  };
}
