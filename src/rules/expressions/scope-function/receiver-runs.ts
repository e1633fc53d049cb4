// Runs of statements on one object, and the scope function that each kind reads best with.
import type * as K from '../../../kotlin/ast.js';
import { lambda, name } from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import {
  className,
  remove,
  replace,
  replaceRun,
  sameClass,
  update,
  type Facts,
  type RuleContext,
} from '../../engine/index.js';
import { asLocal, hasComments, leavesEarly, refersTo } from '../../code/bodies.js';
import {
  constructedClass,
  extensionCall,
  isLibraryNameHidden,
  libraryCall,
} from '../../code/calls.js';
import { familyOf } from '../../code/type-families.js';
import { isGeneric } from '../../engine/typing/index.js';
import { needsExpectedType } from '../../code/locals.js';
import { toImplicitReceiver, usesImplicitReceiver } from '../../code/receivers.js';

const MIN_CONFIGURING_STATEMENTS = 3;
const MIN_FILLING_STATEMENTS = 2;
const MIN_WITH_STATEMENTS = 5;

/** These are made to be filled, and have no public instance fields. */
const ANDROID_CONTAINER = /^android\.(os\.Bundle|content\.(Intent|ContentValues))$/;

interface Step {
  readonly statement: K.Statement;
  readonly receiver: K.Expr;
}

/** The `x` of `x.a = …` or of `x.a(…)`. */
function configuredReceiver(statement: K.Statement | undefined): K.Expr | undefined {
  const access =
    statement?.kind === 'Assignment'
      ? statement.target
      : statement?.kind === 'Call' && statement.callee;
  return access && access.kind === 'MemberAccess' && !access.isSafe ? access.receiver : undefined;
}

/** The statements from `start` on that act on `symbol`, and could move into a lambda. */
function runOn(symbol: KotlinSymbol, start: K.Statement | undefined, facts: Facts): Step[] {
  const run: Step[] = [];
  for (let statement = start; statement; statement = facts.nextStatement(statement)) {
    const receiver = configuredReceiver(statement);
    if (!receiver || !refersTo(receiver, symbol)) break;
    const isEntangled = (each: K.Node): boolean =>
      each !== receiver && (refersTo(each, symbol) || /^(Lambda|NotNull|As)$/.test(each.kind));
    if (containsNode(statement, isEntangled) || leavesEarly(statement, facts)) break;
    if (facts.isUsedAsValue(statement) || (run.length > 0 && statement.blankLineBefore)) break;
    run.push({ statement, receiver });
  }
  return run;
}

/** Any unqualified member in the arguments might be taken for one of the new receiver. */
function withReceiver(
  run: readonly Step[],
  isCaptured: (name: string) => boolean = () => true,
): Step[] {
  const end = run.findIndex(({ statement }) => usesImplicitReceiver(statement, isCaptured));
  return run.slice(0, end < 0 ? undefined : end);
}

function isMemberOf({ declaresMethod }: KotlinSymbol, name: string): boolean {
  const getter = `get${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  if (/^(javaClass|let|run|also|apply|take(If|Unless))$/.test(name) || !declaresMethod) return true;
  return declaresMethod(name) || declaresMethod(getter);
}

function hasOwnApply(type: K.Type, facts: Facts): boolean {
  if (type.kind !== 'NamedType' || !type.symbol) return true;
  return [type.symbol, ...(type.symbol.supers ?? [])].some((each) => {
    const declaration = facts.declarationOf(each);
    if (declaration?.kind !== 'Class')
      return each.isFunctional === true && each.name.endsWith('Function');
    return declaration.members.some(
      (member) => member.kind === 'Function' && member.name === 'apply',
    );
  });
}

/** A new object, and the statements right after it that set it up. */
export function checkConfiguration(node: K.Property, { facts, mode, report }: RuleContext): void {
  const local = mode === 'convert' ? asLocal(node) : undefined;
  const made = local?.initializer;
  if (!local || made?.kind !== 'Call' || made.trailingLambda) return;
  const whole = runOn(local.symbol, facts.nextStatement(node), facts);
  const last = whole.at(-1);
  const type = last && facts.typeOf(made);
  if (!last || !type || type.nullable || familyOf(made, facts) === 'text') return;
  if ((local.typeRef && !sameClass(local.typeRef, type)) || hasOwnApply(type, facts)) return;
  const isNew = constructedClass(made, facts) !== undefined;
  if (
    made.typeArgs.length === 0 &&
    (isNew ? isGeneric(made, facts) !== false : needsExpectedType(made, facts))
  )
    return;

  const uses = facts.usesOf(local.symbol).length;
  const exit = facts.nextStatement(last.statement);
  const isHandedOn =
    refersTo(exit?.kind === 'Return' || exit?.kind === 'Throw' ? exit.value : exit, local.symbol) &&
    uses === whole.length + 1;
  const container =
    ANDROID_CONTAINER.test(className(type) ?? '') && type.kind === 'NamedType'
      ? type.symbol
      : undefined;
  const run = withReceiver(whole, container && ((name) => isMemberOf(container, name)));
  // A variable that is used for nothing else was not being configured.
  const isConfigured =
    isNew &&
    run.length >= (container ? MIN_FILLING_STATEMENTS : MIN_CONFIGURING_STATEMENTS) &&
    run.length < uses &&
    !run[0]?.statement.blankLineBefore;
  if (isConfigured || (isHandedOn && run.length === whole.length)) {
    const statements = run.map(({ statement }) => statement);
    const initializer = extensionCall(made, 'kotlin.apply', {
      lambda: lambda([], statements),
      type,
    });
    const rebound = run.map(({ receiver }) => toImplicitReceiver(receiver, facts));
    return report({
      node,
      message: 'Use `apply`.',
      fix: [update(node, { initializer }), ...statements.map(remove), ...rebound],
    });
  }
  if (
    !isHandedOn ||
    whole.length > 1 ||
    hasComments(last.statement) ||
    facts.enclosing(node, 'Lambda')
  )
    return;
  if (facts.isNameTaken('it', node)) return;
  const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
  const action = { ...lambda([], [last.statement]), implicitParameter: it };
  const initializer = extensionCall(made, 'kotlin.also', { lambda: action, type });
  const fix = [
    update(node, { initializer }),
    remove(last.statement),
    replace(last.receiver, name('it', it, type)),
  ];
  report({ node, message: 'Use `also`.', fix });
}

/** A long run of assignments and calls on a parameter. */
export function checkRun(node: K.Assignment | K.Call, { facts, mode, report }: RuleContext): void {
  const subject = mode === 'convert' ? configuredReceiver(node) : undefined;
  if (subject?.kind !== 'Name' || subject.symbol?.kind !== 'parameter' || !facts.siblings(node))
    return;
  if (refersTo(configuredReceiver(facts.previousStatement(node)), subject.symbol)) return;
  const whole = runOn(subject.symbol, node, facts);
  const run = withReceiver(whole);
  const type = facts.declaredTypeOf(subject);
  if (
    run.length < Math.max(MIN_WITH_STATEMENTS, whole.length) ||
    !type ||
    !facts.isNonNullType(type)
  )
    return;
  if (
    facts.smartCastsOf(subject).length > 0 ||
    facts.enclosing(node, 'Lambda') ||
    isLibraryNameHidden('with', node, facts)
  )
    return;
  const statements = run.map(({ statement }) => statement);
  const call = libraryCall('kotlin.with', {
    args: [name(subject.name, subject.symbol, type)],
    lambda: lambda([], statements),
  });
  const rebound = run.map(({ receiver }) => toImplicitReceiver(receiver, facts));
  report({ node, message: 'Use `with`.', fix: [replaceRun(statements, [call]), ...rebound] });
}
