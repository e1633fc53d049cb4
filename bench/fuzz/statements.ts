// Random statements. Every loop is bounded, and every jump is behind an `if` or ends a case, so
// that the code ends and javac finds all of it reachable.
import { type Code, java, line, operand, Precedence } from './code.js';
import { declaredType, Expressions } from './expressions.js';
import type { Random } from './random.js';
import { ARRAY_LENGTH, type Scope, type Variable } from './scope.js';
import { VALUE_TYPES, type ValueType } from './types.js';

const FORMS: readonly Variable['form'][] = [
  ...Array<'plain'>(5).fill('plain'),
  ...(['boxed', 'boxed', 'array', 'array', 'nullable', 'constant'] as const),
];
const SWITCH_LABELS = {
  int: ['0', '1', '2', '3'],
  char: ["'a'", "'b'", "'Z'", "'0'"],
  String: ['""', '"a"', '"ab"', '"12"'],
};

export class Statements {
  private names = 0;

  constructor(
    private readonly random: Random,
    private readonly resultType: ValueType,
  ) {}

  variable(form = this.random.pick(FORMS), type = this.anyType()): Variable {
    const name = `${type.charAt(0).toLowerCase()}${this.names++}`;
    return { name, type, form: type === 'String' && form === 'boxed' ? 'plain' : form };
  }

  declare(variable: Variable, scope: Scope, modifiers = ''): Code {
    const { name, form, type } = variable;
    const values = new Expressions(this.random, scope, this.random.below(2));
    const value = (): Code => values.valueFor(variable);
    const elements = (): Code[] =>
      Array.from({ length: ARRAY_LENGTH }, (_, index) => java`${index ? ', ' : ''}${value()}`);
    const array = (): Code =>
      type === 'String' || this.random.chance(70)
        ? java`{${elements()}}`
        : java`new ${type}[${ARRAY_LENGTH}]`;
    const prefix = modifiers + (form === 'constant' ? 'final ' : '');
    const initializer = form === 'array' ? array() : value();
    return line(java`${prefix}${declaredType(variable)} ${name} = ${initializer};`);
  }

  print({ name, form }: Variable): Code {
    return line(java`Log.out(${form === 'array' ? `Arrays.toString(${name})` : name});`);
  }

  block(outer: Scope, depth: number, least = 1, most = 3): Code[] {
    let scope = outer;
    const statements = this.random.times(least, most, () => {
      if (!this.random.chance(12)) return [line(this.statement(scope, depth))];
      const variable = this.variable();
      const declaration = this.declare(variable, scope);
      scope = withVariable(scope, variable);
      return [declaration, this.print(variable)];
    });
    return statements.flat();
  }

  expressions(scope: Scope): Expressions {
    return new Expressions(this.random, scope, 1 + this.random.below(3));
  }

  private anyType(): ValueType {
    return this.random.chance(25) ? 'int' : this.random.pick(VALUE_TYPES);
  }

  private statement(scope: Scope, depth: number): Code {
    const nests = depth > 0 ? 1 : 0;
    return this.random.choose(
      [10, () => this.assignment(scope)],
      [6, () => java`Log.out(${this.expressions(scope).of(this.anyType())});`],
      [scope.jumps.length > 0 ? 5 : 0, () => this.guard(scope, this.random.pick(scope.jumps))],
      [this.random.below(2), () => this.guard(scope, this.exit(scope))],
      [3 * nests, () => this.branch(scope, depth - 1)],
      [6 * nests, () => this.loop(scope, depth - 1)],
      [3 * nests, () => this.switchStatement(scope, depth - 1)],
      [2 * nests, () => this.tryStatement(scope, depth - 1)],
      [nests, () => this.labelledBlock(scope, depth - 1)],
    );
  }

  private assignment(scope: Scope): Code {
    const variable = this.random.pick(scope.variables);
    const expressions = this.expressions(scope);
    if (variable.form === 'nullable') {
      return java`${variable.name} = ${expressions.valueFor(variable)};`;
    }
    const update = expressions.update(variable.type);
    return update ? java`${update.parts};` : java`next();`;
  }

  private guard(scope: Scope, jump: string | Code): Code {
    return java`if (${this.expressions(scope).of('boolean')}) ${jump};`;
  }

  private exit(scope: Scope): Code {
    if (this.random.chance(25)) return java`throw new IllegalStateException()`;
    return java`return ${this.expressions(scope).of(this.resultType)}`;
  }

  private braces(scope: Scope, depth: number): Code {
    return java`{\n${this.block(scope, depth)}}`;
  }

  private branch(scope: Scope, depth: number): Code {
    const otherwise = this.random.choose(
      [3, () => java``],
      [3, () => java` else ${this.braces(scope, depth)}`],
      [1, () => java` else ${this.branch(scope, depth)}`],
    );
    const test = this.expressions(scope).of('boolean');
    return java`if (${test}) ${this.braces(scope, depth)}${otherwise}`;
  }

  private labelledBlock(scope: Scope, depth: number): Code {
    const label = `block${this.names++}`;
    return java`${label}: ${this.braces(withJumps(scope, `break ${label}`), depth)}`;
  }

  private loop(outer: Scope, depth: number): Code {
    const { random } = this;
    const label = random.chance(40) ? `loop${this.names++}` : undefined;
    const head = label ? `${label}: ` : '';
    const labelled = label ? [`break ${label}`, `continue ${label}`] : [];
    const scope = withJumps(outer, 'break', 'continue', ...labelled);
    const body = (variable: Variable): Code => this.braces(withVariable(scope, variable), depth);

    const arrays = outer.variables.filter(({ form }) => form === 'array');
    if (arrays.length > 0 && random.chance(20)) {
      const array = random.pick(arrays);
      const element = this.variable('plain', array.type);
      return java`${head}for (${array.type} ${element.name} : ${array.name}) ${body(element)}`;
    }
    const type = random.pick(['int', 'int', 'int', 'long', 'char', 'byte'] as const);
    const counter = this.variable('constant', type);
    const { name } = counter;
    const limit = 1 + random.below(4);
    const expressions = this.expressions(withVariable(outer, counter));
    const also = random.chance(25)
      ? java` && ${operand(expressions.of('boolean'), Precedence.unary)}`
      : '';
    const before = `${type} ${name} = 0;\n${head}`;
    return random.choose(
      [6, () => java`${head}for (${this.forHeader(counter, outer, also)}) ${body(counter)}`],
      [2, () => java`${before}while (${name}++ < ${limit}${also}) ${body(counter)}`],
      [2, () => java`${before}do ${body(counter)} while (++${name} < ${limit}${also});`],
    );
  }

  private forHeader({ name, type }: Variable, scope: Scope, also: Code | string): Code {
    const { random } = this;
    const expressions = this.expressions(scope);
    const limit = random.chance(30)
      ? operand(expressions.small(), Precedence.primary)
      : 1 + random.below(4);
    const [start, test, step] = random.choose<[number, Code, string]>(
      [4, () => [0, java`< ${limit}`, `${name}++`]],
      [1, () => [1, java`<= ${limit}`, `++${name}`]],
      [1, () => [0, java`<= ${limit}`, `${name} += 2`]],
      [2, () => [4, java`> ${limit}`, `${name}--`]],
    );
    const update = random.chance(20) ? expressions.update('int') : undefined;
    const second = update ? { ...java`, ${update.parts}`, isOptional: true } : '';
    return java`${type} ${name} = ${start}; ${name} ${test}${also}; ${step}${second}`;
  }

  private switchStatement(outer: Scope, depth: number): Code {
    const { random } = this;
    const type = random.pick(['int', 'int', 'int', 'char', 'String'] as const);
    const expressions = this.expressions(outer);
    const selector = type === 'int' ? expressions.small() : expressions.of(type);
    const labels = SWITCH_LABELS[type]
      .filter(() => random.chance(70))
      .map((text) => `case ${text}`);
    if (random.chance(70)) labels.splice(random.below(labels.length + 1), 0, 'default');

    const scope = withJumps(outer, 'break');
    const usesArrows = random.chance(20);
    const cases = labels.map((label): Code => {
      if (usesArrows) return line(java`${label} -> ${this.braces(scope, depth)}`);
      const ending = random.chance(55) ? line(java`break;`) : '';
      return { ...java`${label}:\n${this.block(scope, depth, 0, 2)}${ending}`, isOptional: true };
    });
    return java`switch (${selector}) {\n${cases}}`;
  }

  private tryStatement(scope: Scope, depth: number): Code {
    const { random } = this;
    const risk = line(this.guard(scope, 'throw new IllegalStateException()'));
    const body = [this.block(scope, depth), random.chance(60) ? risk : []];
    const caught = random.pick([
      'RuntimeException',
      'IllegalStateException',
      'ArithmeticException | IllegalStateException',
    ]);
    const handler = (): Code =>
      java` catch (${caught} e${this.names++}) ${this.braces(scope, depth)}`;
    const cleanUp = (): Code => java` finally ${this.braces(scope, depth)}`;
    const clauses = random.pick([[handler], [cleanUp], [handler, cleanUp]]).map((make) => make());
    return java`try {\n${body}}${clauses}`;
  }
}

export function withVariable(scope: Scope, variable: Variable): Scope {
  return { ...scope, variables: [...scope.variables, variable] };
}

function withJumps(scope: Scope, ...jumps: string[]): Scope {
  return { ...scope, jumps: [...scope.jumps, ...jumps] };
}
