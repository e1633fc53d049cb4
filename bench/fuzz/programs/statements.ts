// Statements that print what they compute.
import { type Expressions, type Scope, type Variable, withVariables } from './expressions.js';
import { argument, isPrimitive, nullable, text, type, type Type } from './types.js';

/** `variables` are the type variables in scope. The scope that comes back has the new locals. */
export function statements(
  make: Expressions,
  start: Scope,
  count: number,
  variables: readonly Type[] = [],
): [string[], Scope] {
  let scope = start;
  const lines = Array.from({ length: count }, () => {
    const [line, declared] = statement(make, scope, variables);
    if (declared) scope = withVariables(scope, declared);
    return line;
  });
  return [lines, scope];
}

export function show(make: Expressions, { name, type: shown }: Variable, scope: Scope): string {
  if (shown.name === 'Supplier') return `Log.show(${name}.get());`;
  if (shown.name === 'Function')
    return `Log.show(${name}.apply(${make.of(argument(shown), scope, 0)}));`;
  return `Log.show(${name});`;
}

function statement(
  make: Expressions,
  scope: Scope,
  variables: readonly Type[],
): [string, Variable?] {
  const { random, types } = make;
  const pick = (test: (variable: Variable) => boolean): Variable | undefined => {
    const found = scope.variables.filter(test);
    return found.length > 0 ? random.pick(found) : undefined;
  };
  const mutable = pick(({ isMutable }) => isMutable === true);
  const holder = pick(
    ({ type: { name, args, nullable: isOpen } }) =>
      /^(Box|List)$/.test(name) && !isOpen && args[0]?.variance !== 'extends',
  );
  const declare = (): [string, Variable] => {
    const variable = { ...make.fresh(types.any(variables)), isMutable: random.chance(30) };
    const isVar = random.chance(15);
    const value = isVar ? make.exactly(variable.type, scope, 1) : make.of(variable.type, scope);
    return [
      `${isVar ? 'var' : text(variable.type)} ${variable.name} = ${value};\n${show(make, variable, scope)}`,
      variable,
    ];
  };
  const store = ({ name, type: target }: Variable): string => {
    const receiver = random.chance(25) ? `((${target.name}) ${name})` : name;
    // A box that held itself could not be printed.
    const value = make.of(
      argument(target),
      { ...scope, variables: scope.variables.filter((each) => each.type.args.length === 0) },
      0,
    );
    return `${receiver}.${target.name === 'Box' ? 'set' : 'add'}(${value});\nLog.show(${name});`;
  };
  const test = (): string => {
    const subject = make.subject();
    const [pattern, bound] = make.pattern(subject);
    const value = make.exactly(nullable(subject), scope, 1);
    const body = bound.map((each) => show(make, each, scope)).join('\n');
    return random.chance(30)
      ? `if (!(${value} instanceof ${pattern})) {\nLog.show("miss");\n} else {\n${body}\n}`
      : `if (${value} instanceof ${pattern}) {\n${body}\n}`;
  };
  const loop = (): string => {
    const element = make.fresh(types.simple(variables));
    const list = make.exactly(type('List', { ...element.type, variance: 'extends' }), scope, 1);
    return `for (${text(element.type)} ${element.name} : new ArrayList<>(${list})) Log.show(${element.name});`;
  };
  const call = (): string => {
    const callable = random.pick(scope.callables);
    const code = make.call(callable, scope, 1);
    const isShown =
      isPrimitive(callable.result) || !/^(Supplier|Function)$/.test(callable.result.name);
    return isShown ? `Log.show(${code});` : `${code};`;
  };
  return random.choose<[string, Variable?]>(
    [5, declare],
    [scope.callables.length > 0 ? 6 : 0, () => [call()]],
    [
      mutable ? 2 : 0,
      () => [
        mutable
          ? `${mutable.name} = ${make.of(mutable.type, scope)};\n${show(make, mutable, scope)}`
          : '',
      ],
    ],
    [holder ? 2 : 0, () => [holder ? store(holder) : '']],
    [2, () => [test()]],
    [1, () => [loop()]],
  );
}
