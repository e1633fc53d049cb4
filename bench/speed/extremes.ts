// Classes of the kinds that code generators write.
const repeat = (count: number, part: (index: number) => string, separator = '\n'): string =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);

const inClass = (members: string): string => `public class Extreme {\n${members}\n}\n`;

export function elseIfs(count: number): string {
  const chain = repeat(count, (i) => `if (x${i % 2}) y++;`, '\nelse ');
  return inClass(`int f(boolean x0, boolean x1, int y) {\n${chain}\nreturn y;\n}`);
}

export function concatenation(count: number): string {
  const sum = repeat(count, (i) => (i % 2 === 0 ? `"text ${i}"` : 'x'), '\n+ ');
  return inClass(`String f(int x) {\nreturn ${sum};\n}`);
}

export function callChain(count: number): string {
  const calls = repeat(count, (i) => `.append(${i})`);
  return inClass(`String f() {\nreturn new StringBuilder()\n${calls}\n.toString();\n}`);
}

export function accessorPairs(count: number): string {
  const pair = (i: number): string => `private String text${i};
    public String getText${i}() { return text${i}; }
    public void setText${i}(String text) { this.text${i} = text; }`;
  return inClass(repeat(count, pair));
}

export function nestedLambdas(count: number): string {
  const nest = `${'run(() -> '.repeat(count)}f()${')'.repeat(count)}`;
  return inClass(`void run(Runnable action) {}\nvoid f() {\n${nest};\n}`);
}
