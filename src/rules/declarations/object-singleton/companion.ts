// Dissolves a companion object into its class, which becomes an object.
import type * as K from '../../../kotlin/ast.js';
import { walk } from '../../../kotlin/walk.js';
import type { Comment } from '../../../text/comments.js';
import { type Edit, type Facts, replace, update } from '../../engine/index.js';
import { mergeComments } from '../../classes/merged-docs.js';
import { has, without } from '../../classes/members.js';
import { objectReference } from '../../classes/scopes.js';

export function canDissolve(companion: K.Class): boolean {
  const { name, supertypes, annotations } = companion;
  return (
    name === '' &&
    supertypes.length + annotations.length === 0 &&
    !has(companion, 'private', 'internal')
  );
}

/** Whether an object may have this member. Its JVM class has a field `INSTANCE` already. */
export function suitsObject(member: K.Member): boolean {
  if (member.kind === 'Init') return true;
  if (member.kind === 'Class') return !has(member, 'protected', 'inner');
  if (member.kind === 'Constructor' || has(member, 'protected', 'inner', 'open', 'abstract'))
    return false;
  return member.kind !== 'Property' || member.name !== 'INSTANCE';
}

export function commentsWithin(nodes: readonly (K.Node | undefined)[]): Comment[] {
  const comments: Comment[] = [];
  for (const root of nodes) {
    if (!root) continue;
    walk(root, (node) => {
      comments.push(...(node.leading ?? []), ...(node.dangling ?? []), ...(node.trailing ?? []));
    });
  }
  return comments.sort((a, b) => a.start - b.start);
}

/** The class takes the comments of what is dropped. */
export function becomeObject(
  node: K.Class,
  companion: K.Class,
  members: K.Member[],
  dropped: readonly K.Node[],
  facts: Facts,
): Edit[] {
  const orphans = commentsWithin([node.primaryConstructor, ...dropped]);
  const dangling = [...(node.dangling ?? []), ...(companion.dangling ?? [])];
  return [
    update(node, {
      keyword: 'object',
      modifiers: without(node, 'open', 'abstract', 'final'),
      primaryConstructor: undefined,
      members,
      leading: mergeComments(node.leading, companion.leading, orphans),
      dangling: dangling.length > 0 ? dangling : undefined,
    }),
    ...redirectCompanion(node, companion, facts),
  ];
}

function redirectCompanion(node: K.Class, companion: K.Class, facts: Facts): Edit[] {
  const edits: Edit[] = [];
  const files = new Set<K.File | undefined>();
  const shortened = (path: string): string => path.replace(/\.Companion(\.[^.]+)?$/, '$1');
  for (const member of companion.members) {
    for (const use of facts.usesOf('symbol' in member ? member.symbol : undefined)) {
      files.add(facts.fileOf(use));
      if ('importPath' in use && use.importPath && facts.parent(use)) {
        edits.push(update(use, { importPath: shortened(use.importPath) }));
      }
    }
  }
  const prefix = `${node.symbol?.qualifiedName}.Companion`;
  for (const each of [...files].flatMap((file) => file?.imports ?? [])) {
    if (each.path.startsWith(prefix)) edits.push(update(each, { path: shortened(each.path) }));
  }
  for (const use of companion.symbol === node.symbol ? [] : facts.usesOf(companion.symbol)) {
    if (use.kind === 'MemberAccess' && use.name === 'Companion') {
      edits.push(replace(use, use.receiver));
    } else if (use.kind === 'This' && !use.label) {
      edits.push(update(use, { symbol: node.symbol }));
    } else if (use.kind === 'This' || use.kind === 'Name') {
      edits.push(replace(use, objectReference(node, facts, use)));
    }
  }
  return edits;
}
