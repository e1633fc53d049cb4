// The classes of a program: overloads, a sealed family of records, an enum and a class hierarchy.
import {
  type Callable,
  type Expressions,
  type Scope,
  type Variable,
  withVariables,
} from './expressions.js';
import { show, statements } from './statements.js';
import {
  BOXES,
  INT,
  nullable,
  OBJECT,
  STRING,
  substitute,
  text,
  type,
  type Type,
} from './types.js';

const T = type('T');

export class Classes {
  /** The text of each class by its name. */
  readonly sources = new Map<string, string>();
  /** What any later code may call. */
  scope: Scope = { variables: [], callables: [] };

  constructor(private readonly make: Expressions) {}

  /** Methods of one name, each of which says that it was chosen. */
  overloads(): void {
    const { random, types } = this.make;
    const parameter = (): Type =>
      random.chance(30) ? type(random.pick(Object.keys(BOXES))) : types.simple();
    const all = random.times(2, 4, (): Callable => ({
      name: 'Choice.pick',
      parameters: random.times(1, 2, parameter),
      isVarargs: random.chance(35),
      result: STRING,
    }));
    const distinct = all.filter(
      (each, index) => all.findIndex((other) => this.erased(other) === this.erased(each)) === index,
    );
    const methods = distinct.map((each, index) => {
      const [list, parameters] = this.parameters(each);
      return `public static String pick(${list}) {\nreturn "pick${index}"${parameters.map(({ name }) => ` + Log.describe(${name})`).join('')};\n}`;
    });
    this.add('Choice', 'public class Choice', methods, ...distinct);
  }

  records(): void {
    const { random, types } = this.make;
    const records = ['Dot', 'Line'].map((name): Callable => ({
      name: `new ${name}`,
      parameters: random.times(1, 2, () => (random.chance(30) ? INT : types.simple())),
      result: type(name),
    }));
    const cases = records.map((record) => {
      const name = record.result.name;
      const [list, components] = this.parameters(record);
      const compact = random.chance(30)
        ? [`public ${name} {\nLog.show(${components[0]?.name});\n}`]
        : [];
      this.add(name, `public record ${name}(${list}) implements Shape`, compact, record);
      const parts = components.map(
        (each) => `${random.pick(['var', text(each.type)])} ${each.name}`,
      );
      return `case ${name}(${parts.join(', ')}) -> "${name}" + Log.describe(${components.at(-1)?.name});`;
    });
    const label = `default String label() {\nreturn switch (this) {\n${cases.join('\n')}\n};\n}`;
    this.add('Shape', 'public sealed interface Shape permits Dot, Line', [label], {
      name: 'label',
      receiver: type('Shape'),
      parameters: [],
      result: STRING,
    });
    types.declare('Shape');
    for (const { result } of records) types.declare(result.name, type('Shape'));
  }

  enumeration(): void {
    const { make } = this;
    const field = make.fresh(make.types.simple());
    const value = (): string => make.of(field.type, this.scope, 1);
    const body = make.random.pick([
      '',
      ' {}',
      ` {\n@Override public ${text(field.type)} value() {\nreturn ${value()};\n}\n}`,
    ]);
    const members = [
      `LOW(${value()}), HIGH(${value()})${body};`,
      `private final ${text(field.type)} ${field.name};`,
      `Level(${text(field.type)} given) {\n${field.name} = given;\n}`,
      `public ${text(field.type)} value() {\nreturn ${field.name};\n}`,
      'public static Level of(int index) {\nreturn values()[index & 1];\n}',
    ];
    this.add(
      'Level',
      'public enum Level',
      members,
      { name: 'Level.of', parameters: [INT], result: type('Level') },
      { name: 'value', receiver: type('Level'), parameters: [], result: field.type },
    );
    make.types.declare('Level');
  }

  /** `Base<T>`, perhaps with a bound, and a chain of subclasses that fix T and override its methods. */
  hierarchy(): void {
    const { random, types } = this.make;
    const [bound, given] = random.choose<[string, Type]>(
      [3, () => ['', types.simple()]],
      [1, () => [' extends Number', types.below(type('Number'))]],
      [1, () => [' extends Comparable<T>', type(random.pick(['String', 'Integer']))]],
      [1, () => [' extends Number & Comparable<T>', type(random.pick(['Long', 'Double']))]],
    );
    const methods = random.times(1, 3, (index): Callable => ({
      name: `m${index}`,
      parameters: random.times(0, 2, () => types.any([T])),
      result: types.any([T]),
    }));
    const concrete = methods.map((each) => ({
      ...each,
      parameters: each.parameters.map((p) => substitute(p, 'T', given)),
      result: substitute(each.result, 'T', given),
    }));
    const outside = this.scope;
    const seed = { name: 'seed', type: T };
    const inFace = methods
      .slice(0, 1)
      .map((each) =>
        random.chance(50)
          ? `${this.header(each)[0]};`
          : `default ${this.method(each, withVariables(outside, { name: 'seed()', type: T }), [T])}`,
      );
    this.add('Face', `public interface Face<T${bound}>`, ['T seed();', ...inFace]);

    let constructor: Callable = { name: 'new Base', parameters: [T], result: type('Base', T) };
    this.add('Base', `public class Base<T${bound}> implements Face<T>`, [
      'protected final T seed;',
      'public Base(T seed) {\nthis.seed = seed;\nhook();\n}',
      'protected void hook() {}',
      '@Override public T seed() {\nreturn seed;\n}',
      ...methods.map(
        (each, index) =>
          `public ${this.method(each, { variables: [seed], callables: [...outside.callables, ...methods.slice(0, index)] }, [T])}`,
      ),
      '@Override public String toString() {\nreturn "base " + seed;\n}',
    ]);
    let parent = type('Base', given);
    constructor = { ...constructor, parameters: [given] };
    const made: Callable[] = [];
    for (const name of ['Middle', 'Leaf'].slice(0, 1 + random.below(2))) {
      constructor = this.subclass(
        name,
        parent,
        constructor,
        concrete,
        withVariables(outside, { ...seed, type: given }),
      );
      parent = type(name);
      made.push(constructor);
    }
    types.declare('Middle');
    if (made.length > 1) types.declare('Leaf', type('Middle'));
    const raw = concrete
      .filter((each) => each.parameters.every(({ args }) => args.length === 0))
      .map((each) => ({ ...each, result: nullable(OBJECT) }));
    const rawCalls = raw.filter(
      (_, index) => !/^(Supplier|Function)$/.test(concrete[index]?.result.name ?? ''),
    );
    this.offer(
      ...made,
      ...concrete.flatMap((each) => [
        { ...each, receiver: type('Middle') },
        { ...each, receiver: parent },
      ]),
      ...rawCalls.map((each) => ({
        ...each,
        name: `raw().${each.name}`,
        receiver: type('Middle'),
      })),
    );
  }

  private subclass(
    name: string,
    parent: Type,
    inherited: Callable,
    methods: readonly Callable[],
    inside: Scope,
  ): Callable {
    const { make } = this;
    const { random, types } = make;
    const outside = { ...inside, variables: [] };
    const fields = random.times(1, 3, () => ({
      ...make.fresh(random.chance(50) ? INT : types.simple()),
      form: random.pick(['constant', 'default', 'unset', 'assigned', 'initialized'] as const),
    }));
    const declarations = fields.map(({ name: field, type: held, form }) => {
      const value =
        form === 'default'
          ? held === INT
            ? '0'
            : 'null'
          : make.of(held, outside, form === 'constant' ? 0 : 1);
      return `private ${form === 'constant' || form === 'assigned' ? 'final ' : ''}${text(held)} ${field}${form === 'unset' || form === 'assigned' ? '' : ` = ${value}`};`;
    });
    const variables = fields.map(({ name: field, type: held, form }) => ({
      name: field,
      type: form === 'default' || form === 'unset' ? nullable(held) : held,
      isMutable: form !== 'constant' && form !== 'assigned',
    }));
    const own: Callable = {
      name: `new ${name}`,
      parameters: random.times(0, 2, () => types.simple()),
      result: type(name),
    };
    const [list, parameters] = this.parameters(own);
    const given = withVariables(outside, ...parameters);
    const stores = fields
      .filter(({ form }) => form === 'assigned')
      .map((each) => {
        const store = `this.${each.name} = ${make.of(each.type, given, 1)}`;
        return random.chance(30) ? `Log.show(${store});` : `${store};`;
      });
    const writes = variables
      .filter(({ isMutable }) => isMutable && random.chance(50))
      .map((each) => `${each.name} = ${make.of(each.type, outside, 0)};`);
    const scope = withVariables(inside, ...variables);
    const shows = variables.map((each) => show(make, each, scope));
    const some = (percent: number, member: () => string): string[] =>
      random.chance(percent) ? [member()] : [];
    this.add(name, `public class ${name} extends ${text(parent)}`, [
      ...some(30, () => `static {\nLog.show("${name}");\n}`),
      ...declarations,
      ...some(30, () => `{\nLog.show(${make.of(OBJECT, outside, 1)});\n}`),
      [
        `public ${name}(${list}) {`,
        `${make.call({ ...inherited, name: 'super' }, given, 1)};`,
        ...stores,
        ...shows,
        '}',
      ].join('\n'),
      ...some(
        own.parameters.length > 0 ? 30 : 0,
        () => `public ${name}() {\n${make.call({ ...own, name: 'this' }, outside, 1)};\n}`,
      ),
      ...some(60, () =>
        ['@Override protected void hook() {', 'super.hook();', ...shows, ...writes, '}'].join('\n'),
      ),
      ...(name === 'Middle' ? ['public Base raw() {\nreturn this;\n}'] : []),
      ...methods.flatMap((each, index) =>
        some(60, () => {
          const callables = [
            ...scope.callables,
            ...methods.slice(0, index),
            { ...each, name: `super.${each.name}` },
          ];
          return `@Override public ${this.method(each, { ...scope, callables }, [])}`;
        }),
      ),
    ]);
    return own;
  }

  private header(callable: Callable): [string, Variable[]] {
    const [list, parameters] = this.parameters(callable);
    return [`${text(callable.result)} ${callable.name}(${list})`, parameters];
  }

  private method(callable: Callable, outer: Scope, variables: readonly Type[]): string {
    const [header, parameters] = this.header(callable);
    const [lines, scope] = statements(
      this.make,
      withVariables(outer, ...parameters),
      this.make.random.below(2),
      variables,
    );
    return [`${header} {`, ...lines, `return ${this.make.of(callable.result, scope)};`, '}'].join(
      '\n',
    );
  }

  private parameters({ parameters, isVarargs }: Callable): [string, Variable[]] {
    const variables = parameters.map((each) => this.make.fresh(each));
    const list = variables.map(
      (each, index) =>
        `${text(each.type)}${isVarargs && index === variables.length - 1 ? '...' : ''} ${each.name}`,
    );
    return [list.join(', '), variables];
  }

  private erased({ parameters, isVarargs }: Callable): string {
    return `${parameters.map(({ name }) => name).join()}${isVarargs}`;
  }

  private offer(...callables: Callable[]): void {
    this.scope = { ...this.scope, callables: [...this.scope.callables, ...callables] };
  }

  add(name: string, header: string, members: readonly string[], ...callables: Callable[]): void {
    this.sources.set(name, `${header} {\n${members.join('\n\n')}\n}\n`);
    this.offer(...callables);
  }
}
