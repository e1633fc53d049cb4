// Random flows of null through locals, fields, loops and handlers. Each use hands its value to a
// method of its own that takes null without a test, so one wrong non-null type makes the Kotlin throw.
import { type Code, java, line } from './code.js';
import { Random } from './random.js';

const LOCALS = ['a', 'b', 'c'];
const FIELDS = ['first', 'second'];
const NESTING = 3;
/** A method runs once for each setting of this many bits, which its branches test. */
const BITS = 4;

const MEMBERS = `private final StringBuilder log = new StringBuilder();
private final java.util.Map<Integer, String> table = new java.util.HashMap<>();
private int bits;
private int steps;

private boolean bit(int n) {
return (bits >> ((n + steps++) % ${BITS}) & 1) == 1;
}

private String maybe(int n) {
return bit(n) ? "m" + n : null;
}

private static String upper(String text) {
return text == null ? null : text.toUpperCase();
}

private static void isTrue(boolean holds) {
if (!holds) throw new IllegalStateException();
}

private String current() {
return first;
}

private void clear() {
first = null;
}
`;

class Flows {
  readonly sinks: Code[] = [];
  private counters = 0;

  constructor(private readonly random: Random) {}

  block(depth: number, isInLoop: boolean): Code[] {
    return this.random.times(1, 3, () => line(this.statement(depth, isInLoop)));
  }

  use(value: string): Code {
    const name = `show${this.sinks.length}`;
    this.sinks.push(
      java`\nprivate void ${name}(String text) {\nlog.append("<" + text + ">");\n}\n`,
    );
    return java`${name}(${value});`;
  }

  private variable(): string {
    return this.random.pick([...LOCALS, ...LOCALS, ...FIELDS]);
  }

  private value(): string {
    const { random } = this;
    return random.choose(
      [4, () => `"v${random.below(9)}"`],
      [1, () => 'null'],
      [2, () => `maybe(${random.below(BITS)})`],
      [3, () => this.variable()],
      [1, () => 'current()'],
      [1, () => `table.get(${random.below(2)})`],
      [1, () => `upper(${this.variable()})`],
      [1, () => `${this.condition()} ? ${this.variable()} : "d"`],
    );
  }

  private condition(): string {
    const { random } = this;
    const simple = (): string =>
      random.chance(60)
        ? `${this.variable()} ${random.pick(['==', '!='])} null`
        : `bit(${random.below(BITS)})`;
    return random.chance(25) ? `(${simple()} ${random.pick(['&&', '||'])} ${simple()})` : simple();
  }

  private statement(depth: number, isInLoop: boolean): Code {
    const { random } = this;
    const exits = [
      'return;',
      'throw new IllegalStateException();',
      ...(isInLoop ? ['break;', 'continue;', 'continue;'] : []),
    ];
    const inner = (inLoop = isInLoop): Code[] => this.block(depth - 1, inLoop);
    const weight = Math.sign(depth);
    return random.choose(
      [6, () => java`${this.variable()} = ${this.value()};`],
      [6, () => this.use(this.variable())],
      [1, () => java`log.append(${random.pick([this.variable(), 'current()'])}.length());`],
      [1, () => java`clear();`],
      [1, () => java`isTrue(${this.condition()});`],
      [2, () => java`if (${this.condition()}) ${random.pick(exits)}`],
      [2 * weight, () => java`if (${this.condition()}) {\n${inner()}}`],
      [2 * weight, () => java`if (${this.condition()}) {\n${inner()}} else {\n${inner()}}`],
      [4 * weight, () => this.loop(inner(true))],
      [weight, () => java`try {\n${inner()}} finally {\n${this.block(0, false)}}`],
      [
        weight,
        () =>
          java`try {\n${inner()}} catch (IllegalStateException e${this.counters++}) {\n${inner()}}`,
      ],
    );
  }

  private loop(body: Code[]): Code {
    const i = `i${this.counters++}`;
    return this.random.choose(
      [1, () => java`for (int ${i} = 0; ${i} < 2; ${i}++) {\n${body}}`],
      [1, () => java`for (int ${i} = 0; ${i} < 3 && ${this.condition()}; ${i}++) {\n${body}}`],
      [1, () => java`for (int ${i} : new int[] {1, 2}) {\n${body}}`],
      [1, () => java`do {\n${body}} while (steps++ < 30 && ${this.condition()});`],
    );
  }
}

/** Only whether a run throws is compared, since Kotlin may throw earlier in it. */
export function generateNullFlow(seed: number, number: number): Code {
  const random = new Random(seed, number);
  const flows = new Flows(random);
  const fields = FIELDS.map(
    (name) => java`private String ${name}${random.pick(['', ' = "f"', ' = "f"'])};\n`,
  );
  const locals = LOCALS.map(
    (name) => java`String ${name} = ${random.pick(['"x"', '"y"', 'maybe(0)'])};\n`,
  );
  const body = [...flows.block(NESTING, false), ...flows.block(NESTING, false)];
  const last = LOCALS.map((name) => line(flows.use(name)));
  return java`${fields}${MEMBERS}${flows.sinks}
void run() {
table.put(0, "t");
${locals}${body}${last}}

public static void main(String[] args) {
for (int bits = 0; bits < ${2 ** BITS}; bits++) {
$CLASS flow = new $CLASS();
flow.bits = bits;
try {
flow.run();
System.out.println(flow.log);
} catch (RuntimeException e) {
System.out.println("threw");
}
}
}
`;
}
