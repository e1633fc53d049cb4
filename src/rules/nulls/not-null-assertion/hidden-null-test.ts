// `if (isEmpty(text)) return; text!!` has a null test that Kotlin cannot see. This spells it out.
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { FlowAnalysis } from '../../../kotlin/flow/analysis.js';
import { flowRootOf } from '../../../kotlin/flow/root.js';
import { libraryCallName } from '../../../kotlin/flow/contracts.js';
import { precedes } from '../../../kotlin/flow/stability.js';
import { cloneTree } from '../../../kotlin/walk.js';
import { type Edit, type Facts, replace, soleStatement } from '../../engine/index.js';
import { answerForNull, finalCallee } from '../null-answers.js';

/** Edits after which Kotlin can prove that `read` is not null. */
export function revealNullTest(read: K.Name, facts: Facts): Edit[] | undefined {
  if (read.symbol?.kind === 'property' || !facts.isStable(read)) return undefined;
  for (const use of facts.usesOf(read.symbol)) {
    const call = use.kind === 'Name' ? callWith(use, facts) : undefined;
    if (!call || use.kind !== 'Name') continue;
    // With a smart cast, the standard library's `contains` for a wider argument would no longer apply.
    const callee = facts.symbolOf(call);
    if (
      callee?.supers?.some(({ qualifiedName }) => qualifiedName?.startsWith('kotlin.collections.'))
    )
      continue;
    const answer = answerForNull(call, use, facts);
    if (answer === undefined || !precedes(call, read, facts) || facts.isNonNull(use)) continue;
    const flow = new FlowAnalysis(facts, { nullTest: { call, subject: use, answer } });
    flow.run(flowRootOf(read, facts));
    if (flow.narrowingOf(read)?.isNonNull) return [spellOut(call, use, answer, facts)];
  }
  return undefined;
}

function callWith(use: K.Name, facts: Facts): K.Call | undefined {
  const argument = facts.parent(use);
  const call = argument?.kind === 'Argument' ? facts.parent(argument) : undefined;
  return call?.kind === 'Call' ? call : undefined;
}

function spellOut(call: K.Call, subject: K.Name, answer: boolean, facts: Facts): Edit {
  const parent = facts.parent(call);
  const isNegated = parent?.kind === 'Prefix' && parent.operator === '!';
  const whole = isNegated ? parent : call;
  const isTrueForNull = answer !== isNegated;

  const standard = standardTestBehind(call, facts);
  if (standard) {
    const test = { ...build.call({ ...standard, receiver: subject }), type: call.type };
    return replace(whole, isTrueForNull ? test : build.not(test));
  }
  const operator = isTrueForNull ? '||' : '&&';
  const test = build.binary(cloneTree(subject), isTrueForNull ? '==' : '!=', build.nullLiteral());
  const run = facts.parent(whole);
  if (run?.kind === 'Binary' && run.operator === operator && run.right === whole) {
    return replace(run, build.binary(build.binary(run.left, operator, test), operator, whole));
  }
  return replace(whole, build.binary(test, operator, whole));
}

/** The `isNullOrEmpty` that is all a function does with its parameter, negated or not. */
function standardTestBehind(call: K.Call, facts: Facts, depth = 0): K.MemberAccess | undefined {
  const callee = finalCallee(call, facts);
  const only = soleStatement(callee?.body);
  let value = only?.kind === 'Return' ? only.value : only;
  if (value?.kind === 'Prefix' && value.operator === '!') value = value.operand;
  if (callee?.parameters.length !== 1 || value?.kind !== 'Call' || depth > 3) return undefined;
  const isParameter = (expr: K.Expr | undefined): boolean =>
    expr?.kind === 'Name' && expr.symbol === callee.parameters[0]?.symbol;
  if (
    value.callee.kind === 'MemberAccess' &&
    /^isNullOr(Empty|Blank)$/.test(libraryCallName(value) ?? '')
  ) {
    return isParameter(value.callee.receiver) ? cloneTree(value.callee) : undefined;
  }
  return isParameter(value.args[0]?.value)
    ? standardTestBehind(value, facts, depth + 1)
    : undefined;
}
