// JUnit's Kotlin functions, and the names of matchers that need no backticks.
import type * as K from '../../../kotlin/ast.js';
import { librarySymbol, typeArgument } from '../../../kotlin/build.js';
import { className, type Edit, type Facts, replace, update } from '../../engine/index.js';
import { exitsOf, qualifiedNameOf } from '../../code/actions.js';
import { calleeName, libraryCall, plainArguments } from '../../code/calls.js';
import { literalClass } from '../../code/class-literals.js';

const JUPITER = 'org.junit.jupiter.api';

/** Kotlin takes their type argument from the value that they are matched with. */
const INFERRED_MATCHERS =
  /^org\.hamcrest\.[\w.]+\.(hasSize|empty|nullValue|notNullValue|instanceOf)$/;

/** The lambda of `{ … }` or `Executable { … }`, if it can be passed to `callee` as it is. */
function executable(value: K.Expr | undefined, callee: string, facts: Facts): K.Lambda | undefined {
  const isWrapped =
    value?.kind === 'Call' && /^(Executable|ThrowingSupplier)$/.test(calleeName(value) ?? '');
  const action = isWrapped ? value.trailingLambda : value;
  if (action?.kind !== 'Lambda') return undefined;
  return exitsOf(action, facts).every(({ label }) => label === callee || label === action.label)
    ? action
    : undefined;
}

function jupiterForm(node: K.Call, name: string, facts: Facts): K.Expr | undefined {
  const args = plainArguments(node) ?? [];
  const type = facts.typeOf(node);
  const isText = (each: K.Expr | undefined): boolean => each?.kind === 'StringTemplate';
  if (name === 'fail')
    return args.length === 1 &&
      isText(args[0]) &&
      node.typeArgs.length > 0 &&
      !facts.nextStatement(node) &&
      !facts.isUsedAsValue(node)
      ? libraryCall(`${JUPITER}.fail`, { args })
      : undefined;
  if (name === 'assertAll') {
    const heading = isText(args[0]) ? args.slice(0, 1) : [];
    const actions = args.slice(heading.length).map((each) => executable(each, name, facts));
    if (actions.length === 0 || !actions.every((each) => each !== undefined)) return undefined;
    return libraryCall(`${JUPITER}.${name}`, { args: [...heading, ...actions], type });
  }
  const expected = name === 'assertThrows' ? literalClass(args[0], facts) : undefined;
  const [action, ...message] = args.slice(expected ? 1 : 0);
  const lambda = executable(action, name, facts);
  if (
    !lambda ||
    message.length > 1 ||
    !message.every((each) => isText(each) && facts.isInvariant(each))
  )
    return undefined;
  // Its lambda gives `Unit` or a value, so one that ends in an assignment or a loop would not compile.
  if (!expected && (lambda.statements.length !== 1 || lambda.statements[0]?.kind !== 'Call'))
    return undefined;
  const call = libraryCall(`${JUPITER}.${name}`, { args: message, lambda, type });
  return { ...call, typeArgs: expected ? [typeArgument(expected)] : [] };
}

function isMatcher(value: K.Expr, facts: Facts): boolean {
  const type = facts.typeOf(value);
  const classes =
    type?.kind === 'NamedType' && type.symbol ? [type.symbol, ...(type.symbol.supers ?? [])] : [];
  return classes.some(({ qualifiedName }) => qualifiedName === 'org.hamcrest.Matcher');
}

function renamed(node: K.Call, name: string, facts: Facts): Edit[] | undefined {
  const { callee } = node;
  if (callee.kind !== 'Name' && callee.kind !== 'MemberAccess') return undefined;
  const path = qualifiedNameOf(node, facts).replace(/\w+$/, name);
  const symbol = {
    ...(callee.symbol ?? librarySymbol('function', path)),
    name,
    qualifiedName: path,
  };
  const importPath = callee.importPath?.replace(/\w+$/, name);
  if (
    callee.kind === 'Name' &&
    (!importPath || facts.enclosing(node, 'Class')?.symbol?.declaresMethod?.(name))
  )
    return undefined;
  return [update(callee, { name, symbol, importPath })];
}

export function assertionEdits(node: K.Call, facts: Facts): Edit[] | undefined {
  const called = qualifiedNameOf(node, facts);
  if (!called.startsWith('org.')) return undefined;
  const jupiter =
    /^org\.junit\.jupiter\.api\.Assertions\.(assert(?:Throws|All|DoesNotThrow)|fail)$/.exec(
      called,
    )?.[1];
  if (jupiter) {
    const isOwn = facts.enclosing(node, 'Class')?.symbol?.declaresMethod?.(jupiter);
    const form = isOwn ? undefined : jupiterForm(node, jupiter, facts);
    return form && [replace(node, form)];
  }
  if (/^org\.assertj\.[\w.]+\.as$/.test(called)) return renamed(node, 'describedAs', facts);
  const [value] = node.args.map((arg) => arg.value);
  if (/^org\.hamcrest\.(Core)?Matchers\.is$/.test(called) && value) {
    if (isMatcher(value, facts)) return [replace(node, value)];
    const type = className(facts.typeOf(value));
    return type && type !== 'java.lang.Class' ? renamed(node, 'equalTo', facts) : undefined;
  }
  const argument = facts.parent(node);
  const isAsserted =
    argument?.kind === 'Argument' &&
    /^org\.(hamcrest|junit)\.\w+\.assertThat$/.test(qualifiedNameOf(facts.parent(argument), facts));
  return isAsserted && node.typeArgs.length > 0 && INFERRED_MATCHERS.test(called)
    ? [update(node, { typeArgs: [] })]
    : undefined;
}
