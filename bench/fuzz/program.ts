// Each random method is the `run` of a class of its own, so that a fault stays with its method.
import { type Code, java, line, render } from './code.js';
import { Random } from './random.js';
import type { Scope } from './scope.js';
import { Statements, withVariable } from './statements.js';
import { CONSTANTS, VALUE_TYPES } from './types.js';

const NESTING = 2;

/** Stays Java. It prints each value with its static type, and makes evaluation order visible. */
export const LOG_SOURCE = `package fuzz;

public class Log {
${VALUE_TYPES.map(
  (type) => `    public static void out(${type} value) { System.out.println("${type} " + value); }
    public static ${type} ${type.toLowerCase()}Of(${type} value) { out(value); return value; }`,
).join('\n')}
    public static void out(Object value) {
        System.out.println(value == null ? "null" : unboxedName(value) + " " + value);
    }
    public static String clip(String text) { return text.substring(Math.max(0, text.length() - 12)); }

    // A box that is never null may rightly become a primitive, and then picks another overload.
    private static String unboxedName(Object box) {
        if (box instanceof Integer) return "int";
        if (box instanceof Character) return "char";
        return box.getClass().getSimpleName().toLowerCase();
    }
}
`;

/** The members of the class for one method. The same seed and number always give the same. */
export function generateMethod(seed: number, number: number): Code {
  const random = new Random(seed, number);
  const resultType = random.pick(VALUE_TYPES);
  const statements = new Statements(random, resultType);
  let scope: Scope = { variables: [{ name: 'count', type: 'int', form: 'plain' }], jumps: [] };
  const declare = (modifiers: string): Code => {
    const variable = statements.variable();
    const declaration = statements.declare(variable, scope, modifiers);
    scope = withVariable(scope, variable);
    return declaration;
  };

  const fields = random.times(0, 2, () => declare('static '));
  const parameters = random.times(1, 3, () => statements.variable('plain'));
  scope = parameters.reduce(withVariable, scope);
  const locals = random.times(2, 5, () => declare(''));
  const body = statements.block(scope, NESTING, 2, 4);
  const prints = scope.variables.map((variable) => statements.print(variable));
  const result = statements.expressions(scope).of(resultType);
  const calls = random.times(2, 2, () => {
    const values = parameters.map(({ type }) => random.pick(CONSTANTS[type]));
    return line(java`Log.out(run(${values.join(', ')}));`);
  });

  const signature = parameters.map(({ type, name }) => `${type} ${name}`).join(', ');
  return java`${[
    line(java`static int count;`),
    fields,
    line(java`\nstatic int next() {\nreturn ++count;\n}`),
    java`\nstatic ${resultType} run(${signature}) {\n${locals}${body}${prints}return ${result};\n}\n`,
    java`\npublic static void main(String[] args) {\n${calls}}\n`,
  ]}`;
}

/** `$CLASS` in the members stands for the name. */
export function renderClass(name: string, members: Code): string {
  const text = render(java`public class ${name} {\n${members}}\n`).replaceAll('$CLASS', name);
  return `package fuzz;\n\n${text.includes('Arrays.') ? 'import java.util.Arrays;\n\n' : ''}${text}`;
}
