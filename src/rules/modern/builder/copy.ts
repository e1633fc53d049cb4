// `Point(x, newY, z)` inside a data class, as a `withY` writes it, is `copy(y = newY)`.
import type * as K from '../../../kotlin/ast.js';
import { argument, call, name } from '../../../kotlin/build.js';
import { replace, type RuleContext } from '../../engine/index.js';
import { functionsNamed, has, ownField } from '../../classes/members.js';

export function checkCopy(node: K.Call, { facts, report }: RuleContext): void {
  if (node.args.length < 2 || facts.symbolOf(node)?.kind !== 'constructor') return;
  const target = facts.declarationOf(facts.symbolOf(node));
  const owner = facts.enclosing(node, 'Class', 'Lambda');
  if (
    owner?.kind !== 'Class' ||
    !has(owner, 'data') ||
    !target ||
    target !== owner.primaryConstructor
  )
    return;
  const { parameters } = target;
  if (owner.typeParameters.length > 0 || functionsNamed(owner, 'copy').length > 0) return;
  if (node.args.length !== parameters.length || !facts.enclosing(node, 'Function')) return;
  const changed = node.args.flatMap((arg, index) => {
    const own = parameters.find((each, at) => (arg.name ? each.name === arg.name : at === index));
    const isKept = own?.binding === 'val' && ownField(arg.value, owner, facts) === own;
    return isKept ? [] : [argument(arg.value, own?.name)];
  });
  if (changed.length * 2 > parameters.length) return;
  const fix = [replace(node, { ...call(name('copy'), changed), type: facts.typeOf(node) })];
  report({ node, message: 'Use `copy`.', fix });
}
