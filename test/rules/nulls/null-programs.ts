// Seeded random Kotlin in the shape of a plain translation: a `!!` on every nullable receiver.
const NULLABLE = ['a', 'b', 'p', 'held', 'this.held', 'fixed'];
const VARIABLES = ['a', 'b', 'held'];

class Generator {
  private names = 0;

  constructor(private state: number) {}

  private pick<T>(choices: readonly T[]): T {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return choices[(this.state >>> 12) % choices.length]!;
  }

  private oneOf(...choices: (() => string)[]): string {
    return this.pick(choices)();
  }

  private text(x = this.pick(NULLABLE)): string {
    return this.oneOf(
      () => `"${this.pick(['', 'x', 'yz'])}"`,
      () => `${x}!!`,
      () => `${x}!!.trim()`,
      () => `say(${this.text(x)})`,
      () => `(if (${x} != null) ${x}!! else ${this.text()})`,
      () => `(if (${x} == null) ${this.text()} else ${x}!!.trim())`,
    );
  }

  private value(x = this.pick(NULLABLE)): string {
    return this.oneOf(
      () => 'next()',
      () => 'next()',
      () => this.text(),
      () => `(if (${x} == null) null else ${x}!!.trim())`,
      () => `(if (${x} != null) say(${x}!!) else null)`,
    );
  }

  private condition(x: string): string {
    return this.oneOf(
      () => `${x} == null`,
      () => `${x} != null`,
      () => `${x} != null`,
      () => 'flip()',
      () => `${x} == "x"`,
      () => `${x} != null && ${x}!!.length > 1`,
      () => `${x} == null || ${x}!!.length != 1`,
      () =>
        `(${this.condition(x)}) ${this.pick(['&&', '||'])} (${this.condition(this.pick(NULLABLE))})`,
    );
  }

  block(depth: number, x = this.pick(NULLABLE), isInLoop = false): string {
    const statements = Array.from({ length: this.pick(depth > 1 ? [3, 4] : [1, 1, 2]) }, () =>
      this.statement(depth, this.pick([x, x, this.pick(NULLABLE)]), isInLoop),
    );
    return statements.join('\n');
  }

  private statement(depth: number, x: string, isInLoop: boolean): string {
    const inner = (loop = isInLoop) => `{\n${this.block(depth - 1, x, loop)}\n}`;
    const [v, fresh] = [this.pick(VARIABLES), `t${this.names++}`];
    const exit = () =>
      this.pick([`return ${this.text()}`, ...(isInLoop ? ['break', 'continue'] : [])]);
    const simple = [
      () => `say(${this.text(x)})`,
      () => `say(${x}!!)`,
      () => `${x}!!.trim()`,
      () => `${v} = ${this.value()}`,
      () => 'swap()',
      () => `if (${this.condition(x)}) ${exit()}`,
      () => `if (${v} == null) ${v} = say(${this.text()})`,
      () =>
        `var ${fresh}: String? = ${this.value()}\nif (${fresh} == null) ${this.pick([exit(), `${fresh} = "d"`])}\nsay(${fresh}!!)`,
      () =>
        `var ${fresh}: String?\nif (${this.condition(x)}) ${fresh} = ${this.value()} else ${fresh} = ${this.text()}\nsay(${fresh}!!)`,
    ];
    if (depth === 0) return this.oneOf(...simple);
    return this.oneOf(
      ...simple,
      () => `if (${this.condition(x)}) ${inner()}`,
      () => `if (${this.condition(x)}) ${inner()}`,
      () => `if (${this.condition(x)}) ${inner()} else ${inner()}`,
      () => `if (${x} == null) ${inner()} else if (${x} == "x") ${inner()} else ${inner()}`,
      () => `for (${fresh} in 0..1) ${inner(true)}`,
      () => `try ${inner()} catch (e: NullPointerException) ${inner()}`,
      () => `try ${inner()} finally { ${v} = next() }`,
      () => `synchronized(this) ${inner(false).replace(/\}$/, 'flip()\n}')}`,
      () => `later.add { ${this.pick([`${v} = next()`, `say(${x}!!)`])} }`,
    );
  }

  method(index: number): string {
    return `fun m${index}(p: String?): String {
      var a: String? = next()
      var b: String? = next()
      ${this.block(2)}
      return ${this.text()}
    }`;
  }
}

/** Its `main` prints a line of everything that each method did, for a few inputs. */
export function nullProgram(packageName: string, seed: number, count: number): string {
  const generator = new Generator(seed);
  const indices = Array.from({ length: count }, (_, index) => index);
  return `package ${packageName}

class Subject(private var state: Int, val fixed: String?) {
    val log = StringBuilder()
    val later = ArrayList<() -> Unit>()
    var held: String? = next()

    fun next(): String? {
        state = (state * 31 + 7) % 1009
        return listOf(null, "x", "", " y", "x")[state % 5]
    }

    fun flip(): Boolean = next() == "x"

    fun swap() {
        held = next()
    }

    fun say(text: String): String {
        log.append(text).append('|')
        return text
    }

    ${indices.map((index) => generator.method(index)).join('\n\n')}
}

fun trace(name: String, method: (Subject, String?) -> String) {
    print(name)
    for (i in 0..23) {
        val subject = Subject(i, if (i % 4 == 0) null else "x")
        val result = runCatching { method(subject, if (i % 3 == 0) null else "x") }
        subject.later.forEach { runCatching(it) }
        print(" " + subject.log + (result.getOrNull() ?: "!") + subject.held)
    }
    println()
}

fun main() {
    ${indices.map((index) => `trace("m${index}") { s, p -> s.m${index}(p) }`).join('\n')}
}
`;
}
