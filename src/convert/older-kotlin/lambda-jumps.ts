// Before 2.2, `break` and `continue` cannot leave a lambda. A labelled `return` can.
//   for (…) { r.use { break } }      becomes   run loop@{ for (…) { r.use { return@loop } } }
//   for (…) { r.use { continue } }   becomes   for (…) { run next@{ r.use { return@next } } }
import type * as K from '../../kotlin/ast.js';
import * as build from '../../kotlin/build.js';
import { replaceChild, walk } from '../../kotlin/walk.js';

type Loop = K.For | K.While;

interface Leap {
  readonly jump: K.Jump;
  readonly loop: Loop;
  readonly leavesLambda: boolean;
}

export function runBlock(statements: K.Statement[], label?: string): K.Call {
  const callee = build.name('run', build.librarySymbol('function', 'kotlin.run'));
  return build.call(callee, [], { ...build.lambda([], statements), label });
}

export function removeLambdaJumps(file: K.File): void {
  // Each new lambda may put further jumps out of reach of their loops.
  for (;;) {
    const parents = new Map<K.Node, K.Node | undefined>();
    const labels = new Set<string | undefined>();
    walk(file, (node, parent) => {
      parents.set(node, parent);
      if (node.kind === 'Lambda' || isLoop(node)) labels.add(node.label);
    });
    const leaps = [...parents.keys()].flatMap((node) => leapOf(node, parents) ?? []);
    const leap = leaps.find(({ leavesLambda }) => leavesLambda);
    if (!leap) return;

    const {
      loop,
      jump: { kind },
    } = leap;
    const stem = kind === 'Break' ? 'loop' : 'next';
    let label = stem;
    for (let number = 2; labels.has(label); number++) label = `${stem}${number}`;
    const own = leaps.filter((each) => each.loop === loop);
    for (const { jump } of own.filter((each) => each.jump.kind === kind)) {
      Object.assign(jump, build.returnExpr(undefined, label));
    }
    if (own.every(({ jump }) => jump.kind !== 'Break' && jump.kind !== 'Continue'))
      loop.label = undefined;
    if (kind === 'Continue') wrapBody(loop, label);
    else wrapLoop(loop, label, parents.get(loop) ?? file);
  }
}

const isLoop = (node: K.Node): node is Loop =>
  node.kind === 'For' || node.kind === 'While' || node.kind === 'DoWhile';

function leapOf(jump: K.Node, parents: ReadonlyMap<K.Node, K.Node | undefined>): Leap | undefined {
  if (jump.kind !== 'Break' && jump.kind !== 'Continue') return undefined;
  let leavesLambda = false;
  for (let at = parents.get(jump); at; at = parents.get(at)) {
    if (isLoop(at) && (jump.label === undefined || jump.label === at.label))
      return { jump, loop: at, leavesLambda };
    leavesLambda ||= at.kind === 'Lambda';
  }
  return undefined;
}

function wrapBody(loop: Loop, label: string): void {
  const body = loop.body.kind === 'Block' ? loop.body : build.block([loop.body]);
  body.statements = [runBlock(body.statements, label)];
  loop.body = body;
}

function wrapLoop(loop: Loop, label: string, parent: K.Node): void {
  const { leading, blankLineBefore } = loop;
  replaceChild(parent, loop, { ...runBlock([loop], label), leading, blankLineBefore });
  Object.assign(loop, { leading: undefined, blankLineBefore: undefined });
}
