import type * as K from '../ast.js';
import type { FlowHost } from './host.js';

const ROOT_KINDS: ReadonlySet<string> = new Set<K.Node['kind']>([
  'Function',
  'Property',
  'Constructor',
  'PrimaryConstructor',
  'Init',
  'Supertype',
  'EnumEntry',
]);

/** The outermost member around `node`. No smart cast passes from one member to another. */
export function flowRootOf(node: K.Node, host: Pick<FlowHost, 'ancestors'>): K.Node {
  let root = node;
  for (const ancestor of host.ancestors(node)) {
    if (ancestor.kind === 'File' || ancestor.kind === 'Class') continue;
    if (ROOT_KINDS.has(ancestor.kind) || !ROOT_KINDS.has(root.kind)) root = ancestor;
  }
  return root;
}
