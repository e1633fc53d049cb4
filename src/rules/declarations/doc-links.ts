// KDoc links such as `[getName]` and `[User.setName]`, once their accessors have become a property.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { walk } from '../../kotlin/walk.js';
import { propertyNameOf } from './accessor-names.js';
import { companionOf, fieldNamed, functionsNamed } from './members.js';

/** A link, or the subject of `@see`. The label of `[label][target]` is no link. */
const ACCESSOR_LINK = /(?<=\[|@see )((?:\w+\.)*)([gs]et[A-Z]\w*)(?=\](?![[(])|\s)/g;

/** Changes the comments in place. It runs after all rules, since a link is no use that they track. */
export function relinkAccessors(files: readonly K.File[]): void {
  const bySymbol = new Map<KotlinSymbol | undefined, K.Class>();
  const byName = new Map<string, K.Class | undefined>();
  const documented: [K.Node, K.Class[]][] = [];

  const collect = (root: K.Node, scope: K.Class[]): void =>
    walk(root, (node) => {
      if (node.kind === 'Class' && node !== root) {
        bySymbol.set(node.symbol, node);
        // A name that two classes share tells nothing.
        byName.set(node.name, byName.has(node.name) ? undefined : node);
        collect(node, [node, ...scope]);
        return false;
      }
      if (node.leading) documented.push([node, scope]);
      return node.kind !== 'Block';
    });
  for (const file of files) collect(file, []);

  const relatives = (node: K.Class | undefined): K.Class[] => {
    const supers = node?.symbol?.supers?.map((each) => bySymbol.get(each)) ?? [];
    return [node, node && companionOf(node), ...supers].filter((each) => each !== undefined);
  };
  for (const [node, scope] of documented) {
    for (const comment of node.leading?.filter(({ style }) => style === 'doc') ?? []) {
      comment.text = comment.text.replace(ACCESSOR_LINK, (_, qualifier: string, name: string) => {
        const owners = qualifier ? [byName.get(qualifier.split('.').at(-2) ?? '')] : scope;
        return qualifier + currentName(name, owners.flatMap(relatives));
      });
    }
  }
}

function currentName(accessor: string, owners: readonly K.Class[]): string {
  const getters = [`get${accessor.slice(3)}`, `is${accessor.slice(3)}`];
  for (const owner of owners) {
    if (functionsNamed(owner, accessor).length > 0) break;
    const name = getters.map(propertyNameOf).find((each) => each && fieldNamed(owner, each));
    if (name) return name;
  }
  return accessor;
}
