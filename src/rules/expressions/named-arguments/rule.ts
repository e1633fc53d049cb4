import type * as K from '../../../kotlin/ast.js';
import {
  functionsNamed,
  has,
  holderOf,
  subclassesOf,
  superclassesOf,
} from '../../classes/members.js';
import { inheritParameterName } from './override-parameters.js';
import {
  isPrimitiveType,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import { declaredParameters } from '../../code/calls.js';
import { isNullLiteral } from '../../code/type-families.js';

type Caller = K.Call | K.Delegation | K.Supertype | K.EnumEntry;

/** Names that tell the reader no more than the position does. */
const VAGUE_NAME = /^(.{1,2}|.*\d|value|expected|actual|obj|object|other|element|item)$/;

function isFlag({ value }: K.Argument): boolean {
  return value.kind === 'Literal' && value.literalKind === 'boolean';
}

function isBare(argument: K.Argument): boolean {
  return argument.name === undefined && (isFlag(argument) || isNullLiteral(argument.value));
}

/** The call may resolve to an override, which is free to name its parameters differently. */
function isRenamedByOverride(node: Caller, index: number, name: string, facts: Facts): boolean {
  const symbol = facts.symbolOf(node);
  if (symbol?.kind !== 'function') return false;
  const relatives = [
    ...facts.overridersOf(symbol),
    ...(symbol.supers ?? []).map((each) => facts.declarationOf(each)),
  ];
  return relatives.some(
    (each) => each?.kind !== 'Function' || each.parameters[index]?.name !== name,
  );
}

function check(node: Caller, { facts, mode, report }: RuleContext): void {
  const args = node.args ?? [];
  // Beside just one other argument, a `null` is clear enough.
  const bare = args.filter((each) => isBare(each) && (args.length > 2 || isFlag(each)));
  const [first] = bare;
  if (!first || args.length < 2) return;
  if (mode === 'lint' && bare.filter(isFlag).length < 2) return;
  const parameters = declaredParameters(node, facts);
  if (!parameters || parameters.some((each) => each.modifiers.includes('vararg'))) return;

  const nameOf = (argument: K.Argument): string | undefined => {
    const index = args.indexOf(argument);
    const name = parameters[index]?.name;
    return name && !isRenamedByOverride(node, index, name, facts) ? name : undefined;
  };
  const unclear = bare.filter((argument) => !VAGUE_NAME.test(nameOf(argument) ?? '_'));
  if (!unclear[0]) return;
  // Once one argument is named, so are those after it.
  const later = args
    .slice(args.indexOf(unclear[0]))
    .filter((each) => !each.name && each.value.kind !== 'Lambda' && nameOf(each));
  const fix = (mode === 'convert' ? later : unclear).map((each) =>
    update(each, { name: nameOf(each) }),
  );
  report({
    node: first,
    message: 'Name the arguments that are a bare `true`, `false` or `null`.',
    fix,
  });
}

/** `f(x as String?)` picks its overload by a cast; a name that only that overload has does the same. */
function checkUpcast(node: K.Argument, { facts, mode, report }: RuleContext): void {
  const { value } = node;
  if (mode === 'lint' || node.name !== undefined || value.kind !== 'As' || !value.isUpcast) return;
  const call = facts.parent(node);
  const callee = call?.kind === 'Call' ? facts.declarationOf(facts.symbolOf(call)) : undefined;
  const holder = callee && holderOf(callee, facts);
  if (
    call?.kind !== 'Call' ||
    callee?.kind !== 'Function' ||
    !holder ||
    callee.typeParameters.length > 0
  )
    return;
  const index = call.args.indexOf(node);
  const name = callee.parameters[index]?.name;
  if (
    !name ||
    callee.parameters.some((each) => has(each, 'vararg')) ||
    isRenamedByOverride(call, index, name, facts)
  )
    return;
  if (isPrimitiveType(value.typeRef) || call.args.some((each) => each.name !== undefined)) return;
  const relatives = [holder, ...superclassesOf(holder, facts), ...subclassesOf(holder, facts)];
  const family = new Set([
    callee,
    ...facts.overridersOf(callee.symbol),
    ...(callee.symbol?.supers ?? []).map((each) => facts.declarationOf(each)),
  ]);
  const rivals = relatives
    .flatMap((each) => functionsNamed(each, callee.name))
    .filter((each) => !family.has(each));
  const mayCompete = ({ parameters }: K.Function): boolean =>
    parameters.length >= call.args.length &&
    parameters[index]?.name === name &&
    parameters.slice(call.args.length).every((each) => each.defaultValue ?? has(each, 'vararg'));
  if (rivals.length === 0 || rivals.some(mayCompete) || call.trailingLambda) return;
  report({
    node,
    message: 'Name the argument in place of casting it.',
    fix: [update(node, { name, value: value.operand })],
  });
}

function checkOverride(node: K.Function, { facts, mode, report }: RuleContext): void {
  const fix = mode === 'convert' ? inheritParameterName(node, facts) : undefined;
  if (fix) report({ node, message: 'Name the parameter as its supertype does.', fix });
}

export const namedArguments: Rule = {
  id: 'named-arguments',
  summary: 'Names a bare `true`, `false` or `null` among several arguments.',
  phase: 'cleanup',

  examples: [
    {
      before: `fun show(text: String, bold: Boolean, wrap: Boolean) {}

fun main() {
    show("Hi", true, false)
}
`,
      after: `fun show(text: String, bold: Boolean, wrap: Boolean) {}

fun main() {
    show("Hi", bold = true, wrap = false)
}
`,
    },
  ],
  visitors: {
    Call: check,
    Delegation: check,
    Supertype: check,
    EnumEntry: check,
    Function: checkOverride,
    Argument: checkUpcast,
  },
};
