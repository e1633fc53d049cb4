// Expressions of a wanted type. Now and then javac rejects one, and its program is dropped.
import type { Random } from '../random.js';
import {
  argument,
  BOOLEAN,
  boxed,
  INT,
  isPrimitive,
  nonNull,
  nullable,
  OBJECT,
  STRING,
  text,
  type,
  type Type,
  type Types,
} from './types.js';

/** A variable or a field. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly isMutable?: boolean;
}

/** `name` is all that stands before the arguments. */
export interface Callable {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
  /** The last parameter is the type of the elements. */
  readonly isVarargs?: boolean;
  /** It is called on a value of this type. */
  readonly receiver?: Type;
}

export interface Scope {
  readonly variables: readonly Variable[];
  readonly callables: readonly Callable[];
}

export const withVariables = (scope: Scope, ...more: Variable[]): Scope => ({
  ...scope,
  variables: [...scope.variables, ...more],
});

const LITERALS: Readonly<Record<string, readonly string[]>> = {
  Integer: ['0', '1', '7', '-3', '200'],
  Long: ['0L', '5L', '4000000000L'],
  Byte: ['(byte) 0', '(byte) 3', '(byte) -9'],
  Character: ["'a'", "'Z'"],
  Double: ['0.0', '2.5', '-1e3'],
  Boolean: ['true', 'false'],
  String: ['""', '"oak"', '"elm"'],
};

export class Expressions {
  private names = 0;

  constructor(
    readonly random: Random,
    readonly types: Types,
  ) {}

  fresh(valueType: Type): Variable {
    return { name: `v${this.names++}`, type: valueType };
  }

  of(wanted: Type, scope: Scope, depth = 2): string {
    const { random, types } = this;
    const variables = scope.variables.filter((each) => types.fits(each.type, wanted));
    if (wanted.nullable && random.chance(20)) return 'null';
    if (variables.length > 0 && random.chance(depth > 0 ? 40 : 80))
      return random.pick(variables).name;
    if (depth <= 0) return this.create(wanted, scope, 0);
    const next = (each: Type, inner = scope): string => this.of(each, inner, depth - 1);
    const reference = boxed(wanted);
    const callables = scope.callables.filter(({ result }) => types.fits(result, wanted));
    const isFunction = /^(Supplier|Function)$/.test(wanted.name);
    const weight = (count: number): number => (isFunction ? 0 : count);
    return random.choose(
      [5, () => this.create(wanted, scope, depth)],
      [callables.length > 0 ? 8 : 0, () => this.call(random.pick(callables), scope, depth - 1)],
      [
        weight(2),
        () =>
          `(${this.condition(scope, depth - 1)} ? ${this.exactly(wanted, scope, depth - 1)} : ${this.exactly(wanted, scope, depth - 1)})`,
      ],
      [
        weight(2),
        () =>
          `Tools.${random.pick(['', `<${text(reference)}>`])}either(${next(BOOLEAN)}, ${next(reference)}, ${next(reference)})`,
      ],
      [weight(1), () => `Tools.orElse(${next(nullable(reference))}, ${next(reference)})`],
      [weight(4), () => this.takeOut(reference, scope, depth - 1)],
      [weight(1), () => `((${text(wanted)}) (Object) ${this.exactly(wanted, scope, depth - 1)})`],
      [weight(2), () => this.match(wanted, scope, depth - 1)],
    );
  }

  /** With that static type, as a receiver or an operand needs. */
  exactly(wanted: Type, scope: Scope, depth: number): string {
    const same = scope.variables.filter(
      (each) => text(each.type) === text(wanted) && this.types.fits(each.type, wanted),
    );
    if (same.length > 0 && this.random.chance(70)) return this.random.pick(same).name;
    if (wanted.args.length > 0)
      return `Tools.<${text(wanted)}>same(${this.of(wanted, scope, depth)})`;
    return `((${text(wanted)}) (${this.of(wanted, scope, depth)}))`;
  }

  call({ name, parameters, isVarargs, receiver }: Callable, scope: Scope, depth: number): string {
    const last = parameters.at(-1);
    const args = (isVarargs ? parameters.slice(0, -1) : parameters).map((each) =>
      this.of(each, scope, depth),
    );
    if (isVarargs && last) {
      if (this.random.chance(25)) args.push(this.of(type('[]', last), scope, 0));
      else args.push(...this.random.times(0, 2, () => this.exactly(last, scope, 0)));
    }
    return `${receiver ? `${this.exactly(receiver, scope, depth)}.` : ''}${name}(${args.join(', ')})`;
  }

  condition(scope: Scope, depth: number): string {
    const { random } = this;
    const open = scope.variables.filter((each) => each.type.nullable);
    return random.choose(
      [
        open.length > 0 ? 3 : 0,
        () => `${random.pick(open).name} ${random.pick(['==', '!='])} null`,
      ],
      [2, () => `Log.next() % 2 == 0`],
      [1, () => `${this.exactly(INT, scope, depth)} < ${this.exactly(type('Long'), scope, 0)}`],
      [
        1,
        () =>
          `${this.exactly(nullable(OBJECT), scope, depth)} instanceof ${text(random.pick(this.types.named))}`,
      ],
    );
  }

  /** A pattern for a value of this type, and what it binds. */
  pattern(subject: Type, isNested = false): [string, Variable[]] {
    const { random } = this;
    if (subject.name === 'Pair') {
      const parts = [0, 1].map((index) => this.pattern(argument(subject, index), true));
      const head = random.chance(50) ? 'Pair' : text(subject);
      return [
        `${head}(${parts.map(([each]) => each).join(', ')})`,
        parts.flatMap(([, bound]) => bound),
      ];
    }
    const tested = random.chance(50) ? this.types.below(subject) : nonNull(subject);
    const variable = this.fresh(isNested && tested.name === subject.name ? subject : tested);
    const isInferred = isNested && tested.name === subject.name && random.chance(40);
    return [`${isInferred ? 'var' : text(tested)} ${variable.name}`, [variable]];
  }

  subject(): Type {
    const { random, types } = this;
    const pair = (first: Type): Type => type('Pair', first, types.simple());
    return random.choose(
      [2, () => OBJECT],
      [2, () => pair(types.simple())],
      [1, () => pair(nullable(pair(types.simple())))],
      [1, () => nonNull(types.simple())],
    );
  }

  private match(wanted: Type, scope: Scope, depth: number): string {
    const subject = this.subject();
    const [pattern, bound] = this.pattern(subject);
    const inner = withVariables(scope, ...bound);
    const [hit, miss] = [this.exactly(wanted, inner, depth), this.exactly(wanted, scope, 0)];
    const value = (): string => this.exactly(nullable(subject), scope, depth);
    return this.random.choose(
      [2, () => `(${value()} instanceof ${pattern} ? ${hit} : ${miss})`],
      [1, () => `(!(${value()} instanceof ${pattern}) ? ${miss} : ${hit})`],
      [
        2,
        () =>
          `(switch (${value()}) { case ${pattern} when ${this.condition(inner, 0)} -> ${hit}; case null, default -> ${miss}; })`,
      ],
    );
  }

  /** Reads the value out of a generic holder. */
  private takeOut(wanted: Type, scope: Scope, depth: number): string {
    const { random, types } = this;
    const held: Type = { ...wanted, variance: random.chance(50) ? 'extends' : undefined };
    const from = (name: string, ...args: Type[]): string =>
      this.exactly(type(name, ...args), scope, depth);
    const input = types.simple();
    return random.choose(
      [3, () => `${from('Box', held)}.get()`],
      [1, () => `Tools.first(${from('List', held)})`],
      [1, () => `${from('List', held)}.get(0)`],
      [1, () => `${from('Pair', wanted, input)}.left()`],
      [1, () => `${from('Supplier', held)}.get()`],
      [1, () => `${from('Function', input, held)}.apply(${this.of(input, scope, 0)})`],
      [
        1,
        () =>
          `${from('Box', input)}.<${text(wanted)}>map(${this.of(type('Function', input, wanted), scope, depth)}).get()`,
      ],
      [1, () => `((${text(wanted)}) ((Box) ${from('Box', wanted)}).get())`],
    );
  }

  private create(wanted: Type, scope: Scope, depth: number): string {
    const { random, types } = this;
    const next = (each: Type, inner = scope): string => this.of(each, inner, depth - 1);
    const first = argument(wanted);
    const args = random.pick([
      '<>',
      `<${wanted.args.map((_, index) => text(argument(wanted, index))).join(', ')}>`,
    ]);
    // A lambda may read only what is never assigned.
    const captured = { ...scope, variables: scope.variables.filter(({ isMutable }) => !isMutable) };
    switch (wanted.name) {
      case 'Box':
        return `new Box${args}(${next(first)})`;
      case 'Pair':
        return `new Pair${args}(${next(first)}, ${next(argument(wanted, 1))})`;
      case 'List':
        return `Tools.${random.pick(['', args.replace('<>', '')])}listOf(${random.times(1, 2, () => this.exactly(first, scope, depth - 1)).join(', ')})`;
      case '[]':
        return `new ${text(wanted)} {${random.times(1, 2, () => next(first)).join(', ')}}`;
      case 'Supplier':
        return random.chance(30)
          ? `${this.exactly(type('Box', first), scope, 0)}::get`
          : `() -> ${next(first, captured)}`;
      case 'Function': {
        const [parameter, result] = [this.fresh(first), argument(wanted, 1)];
        if (types.fits(first, result) && random.chance(40)) return 'Tools::same';
        if (types.fits(STRING, result) && random.chance(40))
          return first.nullable ? 'Log::describe' : 'Object::toString';
        return `${parameter.name} -> ${next(result, withVariables(captured, parameter))}`;
      }
      default:
    }
    const literals = LITERALS[boxed(wanted).name];
    if (wanted.name === 'String' && depth > 0)
      return `(${random.pick(literals ?? [])} + Log.describe(${next(nullable(OBJECT))}))`;
    if (wanted.name === 'int' && depth > 0)
      return `(${this.exactly(type('Integer'), scope, 0)} + ${this.exactly(type('byte'), scope, 0)})`;
    if (literals) return random.pick(literals);
    const makers = scope.callables.filter(
      ({ name, result }) => /^new |\.of$/.test(name) && result.name === wanted.name,
    );
    if (makers.length > 0) return this.call(random.pick(makers), scope, depth - 1);
    const narrower = types.named.filter(
      (each) => each.name !== wanted.name && types.fits(each, wanted),
    );
    if (narrower.length > 0 && !isPrimitive(wanted))
      return this.create(random.pick(narrower), scope, depth);
    return scope.variables.find((each) => types.fits(each.type, wanted))?.name ?? 'null';
  }
}
