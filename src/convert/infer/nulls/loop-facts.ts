// What holds at the head of a loop: whatever holds both on entry and at the end of a round.
import type * as J from '../../../java/ast.js';
import { isField } from '../../program/java-types.js';
import type { Body } from '../collect/body.js';
import { Flag } from '../shapes/flags.js';
import { learn, type Fact } from './null-facts.js';

/**
 * The end of a round is not known yet, so each local that `code` assigns gets new flags. Call the
 * result there, to connect them.
 */
export function enterLoop(body: Body, code: J.Node): () => void {
  const { inference } = body;
  const { solver } = inference;
  const entry = body.facts;
  body.facts = body.forgetWrittenIn(code, entry);
  const links: (() => void)[] = [];
  for (const first of body.facts === entry ? [] : (entry?.values() ?? [])) {
    const [variable, ...rest] = first.variables;
    if (!variable || rest.length > 0 || isField(variable) || body.facts?.has(first.key)) continue;
    if (first.key !== inference.paths.ofVariable(variable).key) continue;
    const { nullable } = inference.localShape(variable);
    const [isNull, doubt] = [new Flag(), new Flag()];
    const arrive = (fact: Fact | undefined): void => {
      solver.imply(fact?.isNull ?? nullable, isNull);
      solver.imply(doubt, fact?.doubt ?? inference.suspicion(nullable));
    };
    arrive(first);
    links.push(() => arrive(body.facts?.get(first.key)));
    body.facts = learn(body.facts, first, isNull, { doubt });
  }
  return () => {
    if (body.facts) for (const link of links) link();
  };
}
