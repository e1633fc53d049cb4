// What the Kotlin that stays may depend on, going by the names in it.
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import { simpleName } from './java-types.js';

export interface KotlinUses {
  readonly names: ReadonlySet<string>;
  /** The simple names of the classes that it extends or implements. */
  readonly supertypes: ReadonlySet<string>;
  /** The qualified names of its own classes that have supertypes. */
  readonly subtypes: readonly string[];
}

export function findKotlinUses(files: readonly K.File[], subtypes: readonly string[]): KotlinUses {
  const names = new Set<string>();
  const supertypes = new Set<string>();
  const visit = (node: K.Node): void => {
    switch (node.kind) {
      case 'Name':
      case 'MemberAccess':
      case 'CallableReference':
        names.add(node.name);
        return;
      case 'NamedType':
        for (const part of node.name.split('.')) names.add(part);
        return;
      case 'Import':
        names.add(simpleName(node.path));
        return;
      case 'Function':
        if (node.modifiers.includes('override')) names.add(node.name);
        return;
      case 'Supertype':
        if (node.typeRef.kind === 'NamedType') supertypes.add(simpleName(node.typeRef.name));
        return;
      default:
    }
  };
  for (const file of files) walk(file, visit);
  return { names, supertypes, subtypes };
}
