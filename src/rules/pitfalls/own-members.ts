// Finds what a piece of code does, there and then, to the object that it runs on.
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';

export type OwnUse = K.Name | K.MemberAccess;

/** Each `x` and `this.x`. Lambdas and nested declarations may run later or on another object. */
export function ownUses(code: K.Node | undefined): OwnUse[] {
  const uses: OwnUse[] = [];
  if (!code) return uses;
  walk(code, (node) => {
    if (node.kind === 'Name' || (node.kind === 'MemberAccess' && node.receiver.kind === 'This')) {
      uses.push(node);
    }
    return node.kind !== 'Lambda' && node.kind !== 'Class' && node.kind !== 'Function';
  });
  return uses;
}

export function functionsNamed(owner: K.Class, name: string): K.Function[] {
  return owner.members.filter(
    (member): member is K.Function => member.kind === 'Function' && member.name === name,
  );
}

export function overrides(owner: K.Class, name: string): boolean {
  return functionsNamed(owner, name).some(({ modifiers }) => modifiers.includes('override'));
}
