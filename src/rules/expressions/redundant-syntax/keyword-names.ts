// A Java variable that is named as a Kotlin keyword would need backticks at every use.
import type * as K from '../../../kotlin/ast.js';
import { containsNode } from '../../../kotlin/walk.js';
import { type RuleContext, update } from '../../engine/index.js';

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['in', 'input'],
  ['is', 'stream'],
  ['val', 'value'],
  ['var', 'variable'],
  ['fun', 'function'],
  ['object', 'obj'],
]);

export function checkKeywordName(
  node: K.Property | K.Parameter,
  { facts, mode, report }: RuleContext,
): void {
  const name = SYNONYMS.get(node.name);
  const { symbol } = node;
  if (!name || mode === 'lint' || (symbol?.kind !== 'local' && symbol?.kind !== 'parameter'))
    return;
  const owner = facts.parent(node);
  if (node.annotations.length > 0 || !owner || owner.kind === 'PrimaryConstructor') return;
  if (owner.kind === 'Function' || owner.kind === 'Constructor') {
    // A framework, an override or a named argument may go by the name of a parameter.
    const isNamed = (use: K.Node): boolean =>
      containsNode(
        facts.parent(use) ?? use,
        (each) => each.kind === 'Argument' && each.name === node.name,
      );
    const isRelated =
      owner.modifiers.includes('override') || facts.overridersOf(owner.symbol).length > 0;
    const { reflective, kotlin } = owner.symbol?.outside ?? {};
    const isDocumented = owner.leading?.some(({ style }) => style === 'doc');
    if (
      isRelated ||
      reflective ||
      kotlin ||
      isDocumented ||
      owner.annotations.length > 0 ||
      facts.usesOf(owner.symbol).some(isNamed)
    )
      return;
  }
  const scope = facts.enclosing(node, 'Function', 'Constructor', 'Init', 'Accessor');
  if (
    !scope ||
    containsNode(
      scope,
      (each) => 'name' in each && each.name === name && each.kind !== 'MemberAccess',
    )
  )
    return;
  const uses = facts.usesOf(symbol).filter((use) => use.kind === 'Name');
  report({
    node,
    message: `\`${node.name}\` is a keyword: name it \`${name}\`.`,
    fix: [node, ...uses].map((each) => update(each, { name })),
  });
}
