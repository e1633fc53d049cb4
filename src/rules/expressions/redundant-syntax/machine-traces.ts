// What IntelliJ's converter writes and a person would not: types on the parameters of a lambda, and
// `@Throws` where no Java calls. ktify's own converter writes neither.
import { annotationName, isAnnotated } from '../../../kotlin/annotations.js';
import type * as K from '../../../kotlin/ast.js';
import { callTaking } from '../../../kotlin/flow/contracts.js';
import { holderOf } from '../../classes/members.js';
import { mayBeOverloaded } from '../../code/calls.js';
import { narrowingHazard, typesVariable } from '../../code/narrowing.js';
import { type Risk, allRisks } from '../../engine/assumptions.js';
import {
  type RuleContext,
  sameTypeIgnoringNull,
  isPlatformType,
  type Edit,
  update,
  type Facts,
  replace,
  remove,
} from '../../engine/index.js';

export function checkLambdaTypes(node: K.Lambda, context: RuleContext): void {
  const { facts, mode, report } = context;
  const { givenTypes: given, parameters } = node;
  const call =
    mode === 'lint' && given?.length === parameters.length ? callTaking(node, facts) : undefined;
  // With several overloads or arguments, the written types may be what chooses or infers.
  if (!call || mayBeDecisive(call, facts)) return;
  const typed = parameters.flatMap((parameter, index) => {
    const [written, inferred] = [parameter.typeRef, given?.[index]];
    return parameter.kind === 'Parameter' && written && inferred
      ? { parameter, written, inferred }
      : [];
  });
  const [first] = typed;
  const fits = typed.every(
    ({ written, inferred }) =>
      !written.annotations?.length &&
      sameTypeIgnoringNull(written, inferred) &&
      (written.nullable || !inferred.nullable),
  );
  // An author who spells out the very type that Kotlin infers is explaining it.
  const isAccent = typed.some(
    ({ written, inferred }) => isPlatformType(inferred) || written.nullable !== inferred.nullable,
  );
  if (!first || !fits || !isAccent) return;

  const fix: Edit[] = [];
  const risks: Risk[] = [];
  for (const { parameter, written, inferred } of typed) {
    fix.push(update(parameter, { typeRef: undefined }));
    const uses = facts.usesOf(parameter.symbol);
    if (!written.nullable) {
      risks.push({
        unsafe: isPlatformType(inferred)
          ? 'Kotlin no longer checks for a null from Java'
          : undefined,
      });
    } else if (!inferred.nullable) {
      if (typesVariable(uses, facts)) return;
      risks.push({ unsafe: narrowingHazard(uses, 'null', context) });
      fix.push(...uses.flatMap((use) => withoutIdleAssertion(use, inferred, facts)));
    }
  }
  report({
    node: first.written,
    message: 'The types of the parameters can be inferred.',
    fix,
    ...allRisks(risks),
  });
}

function mayBeDecisive(call: K.Call, facts: Facts): boolean {
  const symbol = facts.symbolOf(call);
  if (!symbol) return true;
  if (symbol.origin === 'project' && mayBeOverloaded(call, facts)) return true;
  const declaration = facts.declarationOf(symbol);
  const isGeneric =
    declaration?.kind === 'Function'
      ? declaration.typeParameters.length > 0
      : symbol.isGeneric !== false;
  return isGeneric && call.args.length + (call.trailingLambda ? 1 : 0) > 1;
}

/** A member of a Java value fails on null by itself. */
function withoutIdleAssertion(use: K.Node, type: K.Type, facts: Facts): Edit[] {
  const assertion = facts.parent(use);
  if (assertion?.kind !== 'NotNull') return [];
  const access = facts.parent(assertion);
  const isMember =
    access?.kind === 'MemberAccess' &&
    access.symbol?.owner !== undefined &&
    access.name !== 'toString';
  return isMember || !isPlatformType(type) ? [replace(assertion, use)] : [];
}

export function checkThrows(node: K.Function, { facts, mode, report }: RuleContext): void {
  const annotation =
    mode === 'lint'
      ? node.annotations.find((each) => annotationName(each) === 'Throws')
      : undefined;
  const { symbol } = node;
  // A proxy wraps a checked exception that its interface does not declare.
  const holder = holderOf(node, facts);
  if (
    !annotation ||
    !symbol ||
    !node.body ||
    (holder?.kind === 'Class' && holder.keyword === 'interface')
  )
    return;
  const isTest = isAnnotated(node, 'Test', 'Before', 'After', 'BeforeEach', 'AfterEach');
  const isUnseenByJava = isTest || (!symbol.outside?.java && !symbol.outside?.reflective);
  if (!isUnseenByJava && (!symbol.isUnpublished || symbol.outside?.reflective)) return;
  report({
    node: annotation,
    message: '`@Throws` is for Java callers, and this function has none.',
    fix: [remove(annotation)],
    unsafe: isUnseenByJava
      ? undefined
      : 'a mock, or Java that is not in sight, may need the declared exception',
  });
}
