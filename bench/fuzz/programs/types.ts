// The types of a generated program. They track null, so that few programs dereference one.
import type { Random } from '../random.js';

export interface Type {
  readonly name: string;
  /** The element of an array, whose name is `[]`. */
  readonly args: readonly Type[];
  readonly nullable: boolean;
  /** As a type argument, it is written as a wildcard with this type for its bound. */
  readonly variance?: 'extends' | 'super';
}

export const type = (name: string, ...args: Type[]): Type => ({ name, args, nullable: false });
export const nullable = (base: Type): Type => ({ ...base, nullable: !isPrimitive(base) });
export const nonNull = (base: Type): Type => ({ ...base, nullable: false });
export const argument = ({ args }: Type, index = 0): Type => ({
  ...(args[index] ?? OBJECT),
  variance: undefined,
});

export const [INT, BOOLEAN, STRING, OBJECT] = [
  type('int'),
  type('boolean'),
  type('String'),
  type('Object'),
];

export const BOXES: Readonly<Record<string, string>> = {
  int: 'Integer',
  long: 'Long',
  byte: 'Byte',
  char: 'Character',
  double: 'Double',
  boolean: 'Boolean',
};

export const isPrimitive = ({ name }: Type): boolean => Object.hasOwn(BOXES, name);
export const boxed = (base: Type): Type => ({ ...base, name: BOXES[base.name] ?? base.name });

export function text({ name, args, variance }: Type): string {
  const list = args.map(text).join(', ');
  const own = name === '[]' ? `${list}[]` : list ? `${name}<${list}>` : name;
  return variance ? `? ${variance} ${own}` : own;
}

export function substitute(base: Type, variable: string, value: Type): Type {
  if (base.name === variable)
    return { ...value, nullable: value.nullable || base.nullable, variance: base.variance };
  return { ...base, args: base.args.map((arg) => substitute(arg, variable, value)) };
}

const key = (base: Type): string =>
  `${base.variance}${base.name}${base.nullable}<${base.args.map(key).join()}>`;

export class Types {
  /** The direct supertypes of each class that has no type parameters. */
  private readonly supertypes = new Map<string, Type[]>([
    ['Integer', [type('Number')]],
    ['Long', [type('Number')]],
    ['Byte', [type('Number')]],
    ['Double', [type('Number')]],
    ['String', [type('CharSequence')]],
  ]);
  /** The classes that the code being generated may name. */
  readonly named: Type[] = [
    'Integer',
    'Long',
    'Byte',
    'Character',
    'Double',
    'Number',
    'String',
    'String',
    'CharSequence',
    'Object',
  ].map((name) => type(name));

  constructor(private readonly random: Random) {}

  declare(name: string, ...supertypes: Type[]): void {
    this.supertypes.set(name, supertypes);
    this.named.push(type(name));
  }

  /** By subtyping or boxing. */
  fits(from: Type, to: Type): boolean {
    if (from.nullable && !to.nullable) return false;
    if (isPrimitive(to)) return boxed(from).name === boxed(to).name;
    if (to.name === 'Object') return !/^(Supplier|Function)$/.test(from.name);
    const source = boxed(from);
    if (source.name !== to.name)
      return (this.supertypes.get(source.name) ?? []).some((each) => this.fits(each, to));
    return to.args.every((wanted, index) => {
      const given = source.args[index] ?? OBJECT;
      if (wanted.variance === 'extends')
        return given.variance !== 'super' && this.fits(given, wanted);
      if (wanted.variance === 'super')
        return given.variance !== 'extends' && this.fits(wanted, given);
      return key(given) === key(wanted);
    });
  }

  /** A class that fits `wanted`, perhaps itself. */
  below(wanted: Type): Type {
    const found = this.named.filter((each) => this.fits(each, wanted));
    return found.length > 0 ? this.random.pick(found) : { ...nonNull(wanted), variance: undefined };
  }

  /** `variables` are the type variables in scope. */
  simple(variables: readonly Type[] = []): Type {
    const base = this.random.pick([
      ...this.named,
      ...variables,
      ...variables,
      ...variables,
      ...variables,
    ]);
    return this.random.chance(25) ? nullable(base) : base;
  }

  any(variables: readonly Type[] = []): Type {
    const { random } = this;
    const simple = (): Type => this.simple(variables);
    const wildcard = (...variances: ('extends' | 'super')[]): Type => ({
      ...simple(),
      variance: random.chance(50) ? random.pick(variances) : undefined,
    });
    const orNull = (base: Type): Type => (random.chance(15) ? nullable(base) : base);
    return random.choose(
      [4, () => type(random.pick(Object.keys(BOXES)))],
      [8, simple],
      [3, () => orNull(type('Box', wildcard('extends', 'super')))],
      [2, () => orNull(type('List', wildcard('extends', 'super')))],
      [1, () => type('List', type('Box', simple()))],
      [2, () => orNull(type('Pair', simple(), simple()))],
      [1, () => type('[]', random.chance(30) ? INT : this.simple())],
      [1, () => type('Supplier', wildcard('extends'))],
      [1, () => type('Function', wildcard('super'), wildcard('extends'))],
    );
  }
}
