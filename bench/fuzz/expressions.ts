// Random expressions. They never unbox null or compare references, where ktify promises less.
import { binary, type Code, java, operand, Precedence, typed } from './code.js';
import type { Random } from './random.js';
import { ARRAY_LENGTH, type Scope, type Variable, variablesOf } from './scope.js';
import {
  BOXES,
  CONSTANTS,
  INTEGRAL,
  isIntegral,
  isSmall,
  NARROWER,
  NUMERIC,
  type Numeric,
  PRIMITIVES,
  VALUE_TYPES,
  type ValueType,
} from './types.js';

const ARITHMETIC = ['+', '-', '*', '/', '%'];
const BITWISE = ['&', '|', '^'];
const SHIFTS = ['<<', '>>', '>>>'];
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

export function constant(type: ValueType, text: string): Code {
  return typed(type, java`${text}`, /^[-(]/.test(text) ? Precedence.unary : Precedence.primary);
}

export class Expressions {
  constructor(
    private readonly random: Random,
    private readonly scope: Scope,
    private readonly depth: number,
  ) {}

  /** An expression that can be assigned to `type`; its own type may be narrower, or a box. */
  of(type: ValueType): Code {
    const { random } = this;
    if (NARROWER[type].length > 0 && random.chance(20)) return this.of(random.pick(NARROWER[type]));
    if (this.depth <= 0 || random.chance(15)) return this.leaf(type);
    const inner = this.deeper();
    return random.choose(
      [14, () => inner.operation(type)],
      [2, () => inner.conditional(type)],
      [3, () => inner.update(type) ?? inner.leaf(type)],
      [1, () => typed(type, java`Log.${type.toLowerCase()}Of(${inner.of(type)})`)],
      [1, () => random.choose([3, () => inner.guarded(type)], [1, () => inner.switched(type)])],
    );
  }

  /** What can be assigned to a variable, or to an element of it. */
  valueFor({ type, form }: Variable): Code {
    const { random } = this;
    if (form === 'nullable' && random.chance(35)) return java`null`;
    // Strings would grow without bound in loops.
    if (type === 'String') return typed(type, java`Log.clip(${this.of(type)})`);
    if (isSmall(type) && random.chance(20)) return constant('int', String(32 + random.below(90)));
    if (form !== 'boxed' && form !== 'nullable') return this.of(type);
    if (random.chance(40)) return this.leaf(type);
    return type === 'boolean' ? this.of(type) : this.cast(type);
  }

  /** An assignment or an increment, with no parentheses around it so that it can be a statement. */
  update(type: ValueType): Code | undefined {
    const { random } = this;
    const variables = variablesOf(this.scope, type, 'plain', 'boxed', 'array');
    if (variables.length === 0) return undefined;
    const variable = random.pick(variables);
    const target = java`${this.read(variable).parts}`;
    const mayBeBoxed = variable.form === 'boxed';
    if (type !== 'String' && type !== 'boolean' && random.chance(35)) {
      const step = random.pick(['++', '--']);
      const code = random.chance(50) ? java`${target}${step}` : java`${step}${target}`;
      return { ...typed(type, code, Precedence.unary), mayBeBoxed };
    }
    const isPlain = random.chance(35) || (mayBeBoxed && isSmall(type));
    const [operator, value] = isPlain ? ['', this.valueFor(variable)] : this.compound(variable);
    const code = java`${target} ${operator}= ${value}`;
    return { ...typed(type, code, Precedence.assignment), mayBeBoxed };
  }

  /** A number from 0 to 3. */
  small(): Code {
    return binary('int', this.of('int'), '&', java`${ARRAY_LENGTH - 1}`);
  }

  private deeper(): Expressions {
    return new Expressions(this.random, this.scope, this.depth - 1);
  }

  /** Of exactly this type, or of its box. */
  private leaf(type: ValueType): Code {
    const { random } = this;
    const variables = variablesOf(this.scope, type, 'plain', 'boxed', 'array', 'constant');
    if (type === 'int' && random.chance(5)) return typed(type, java`next()`);
    if (variables.length > 0 && random.chance(70)) return this.read(random.pick(variables));
    return constant(type, random.pick(CONSTANTS[type]));
  }

  private read({ name, type, form }: Variable): Code {
    if (form !== 'array') return { ...typed(type, java`${name}`), mayBeBoxed: form === 'boxed' };
    const index = this.random.choose(
      [this.depth > 0 ? 30 : 0, () => this.deeper().small()],
      [30, () => java`${this.random.below(ARRAY_LENGTH)}`],
      [1, () => binary('int', this.deeper().of('int'), '%', java`${ARRAY_LENGTH + 1}`)],
    );
    return typed(type, java`${name}[${index}]`);
  }

  private compound({ type, form }: Variable): [operator: string, value: Code] {
    const { random } = this;
    if (type === 'String') return ['+', this.of(random.pick(PRIMITIVES))];
    if (type === 'boolean') return [random.pick(BITWISE), this.of(type)];
    // Only a primitive variable narrows the result.
    const among = (types: readonly Numeric[]): Numeric =>
      form === 'boxed' ? type : random.pick(types);
    if (isIntegral(type) && random.chance(45)) {
      return [random.pick([...BITWISE, ...SHIFTS]), this.of(among(INTEGRAL))];
    }
    const operator = random.pick(ARITHMETIC);
    return [operator, this.rightOperand(among(NUMERIC), operator)];
  }

  /** Seldom a zero divisor, which would end most methods early. */
  private rightOperand(type: Numeric, operator: string): Code {
    if (!'/%'.includes(operator) || this.random.chance(8)) return this.of(type);
    if (isIntegral(type)) return binary('int', this.of(type), '|', java`1`);
    return this.cast(type);
  }

  private operation(type: ValueType): Code {
    if (type === 'String') return this.text();
    if (type === 'boolean') return this.condition();
    if (type === 'char' && this.random.chance(15)) {
      const text = binary('String', this.of('String'), '+', java`"wxyz"`);
      return typed(type, java`${operand(text, Precedence.primary)}.charAt(${this.small()})`);
    }
    return isSmall(type) ? this.cast(type) : this.arithmetic(type);
  }

  private arithmetic(type: Numeric): Code {
    const { random } = this;
    const integral = isIntegral(type) ? 1 : 0;
    const operator = random.pick(ARITHMETIC);
    const shiftCount = (): Code => this.of(random.pick(INTEGRAL));
    const extreme = random.pick(['min', 'max']);
    return random.choose(
      [10, () => binary(type, this.of(type), operator, this.rightOperand(type, operator))],
      [4 * integral, () => binary(type, this.of(type), random.pick(BITWISE), this.of(type))],
      [3 * integral, () => binary(type, this.of(type), random.pick(SHIFTS), shiftCount())],
      [
        2,
        () => prefixed(type, random.pick(integral ? ['-', '+', '~'] : ['-', '+']), this.of(type)),
      ],
      [4, () => this.cast(type)],
      [1, () => typed(type, java`Math.${extreme}(${this.of(type)}, ${this.of(type)})`)],
      [1, () => typed(type, java`Math.abs(${this.of(type)})`)],
      [integral, () => this.onText('int', random.pick(['length()', 'hashCode()', "indexOf('a')"]))],
    );
  }

  private cast(type: Numeric): Code {
    const from = this.random.pick(NUMERIC);
    const value = this.of(from);
    const unboxed = value.mayBeBoxed ? prefixed(from, '+', value) : value;
    return typed(type, java`(${type}) ${operand(unboxed, Precedence.unary)}`, Precedence.unary);
  }

  private condition(): Code {
    const { random } = this;
    const logical = random.pick(['&&', '||', '&&', '||', ...BITWISE]);
    const number = (): Numeric => random.pick(NUMERIC);
    return random.choose(
      [8, () => this.comparison(number(), random.pick(COMPARISONS), number())],
      [5, () => binary('boolean', this.of('boolean'), logical, this.of('boolean'))],
      [1, () => this.comparison('boolean', random.pick(['==', '!=']), 'boolean')],
      [2, () => prefixed('boolean', '!', this.of('boolean'))],
      [1, () => this.onText('boolean', java`equals(${this.of('String')})`)],
      [1, () => this.onText('boolean', 'isEmpty()')],
    );
  }

  private comparison(leftType: ValueType, operator: string, rightType: ValueType): Code {
    const left = this.of(leftType);
    const right = this.of(rightType);
    const unboxes = left.mayBeBoxed && right.mayBeBoxed && ['==', '!='].includes(operator);
    const unboxed = unboxes
      ? prefixed(rightType, rightType === 'boolean' ? '!' : '+', right)
      : right;
    return binary('boolean', left, operator, unboxed);
  }

  private text(): Code {
    const { random } = this;
    const any = (): Code => this.of(random.pick(VALUE_TYPES));
    const nullables = this.scope.variables.filter(({ form }) => form === 'nullable');
    const nullable = (): Code => java`${random.pick(nullables).name}`;
    return random.choose(
      [5, () => binary('String', this.of('String'), '+', any())],
      [4, () => binary('String', any(), '+', this.of('String'))],
      [nullables.length && 1, () => binary('String', nullable(), '+', this.of('String'))],
      [1, () => typed('String', java`String.valueOf(${any()})`)],
      [
        1,
        () => this.onText('String', random.pick(['trim()', 'toUpperCase()', "replace('a', 'b')"])),
      ],
    );
  }

  private onText(type: ValueType, call: string | Code): Code {
    return typed(type, java`${operand(this.of('String'), Precedence.primary)}.${call}`);
  }

  private conditional(type: ValueType, test = this.of('boolean'), first = this.of(type)): Code {
    const least = Precedence.conditional;
    const second = operand(this.of(type), least);
    const code = java`${operand(test, least + 1)} ? ${operand(first, least)} : ${second}`;
    return { ...typed(type, code, least), mayBeBoxed: true };
  }

  /** The two halves have no type, so that the shrinker keeps the test with the read. */
  private guarded(type: ValueType): Code {
    const variables = variablesOf(this.scope, type, 'nullable');
    if (variables.length === 0) return this.conditional(type);
    const { name } = this.random.pick(variables);
    return this.conditional(type, java`${name} != null`, java`${name}`);
  }

  private switched(type: ValueType): Code {
    const arms = ['case 0', 'case 1, 2', 'default'].map(
      (arm) => java`${arm} -> ${this.of(type)}; `,
    );
    const code = java`switch (${this.small()}) { ${arms}}`;
    // As the argument of an overloaded method, a bare switch can be ambiguous.
    if (this.random.chance(50)) return typed(type, java`(${type}) ${code}`, Precedence.unary);
    return typed(type, java`Log.${type.toLowerCase()}Of(${code})`);
  }
}

function prefixed(type: ValueType, operator: string, value: Code): Code {
  return typed(type, java`${operator}${operand(value, Precedence.primary)}`, Precedence.unary);
}

export function declaredType({ type, form }: Variable): string {
  if (form === 'array') return `${type}[]`;
  return form === 'boxed' || form === 'nullable' ? BOXES[type] : type;
}
