import { expect, it } from 'vitest';
import { sandboxes } from '../support/sandbox.js';
import { builtKtify, javaClass } from './ktify.js';

const ktify = builtKtify();
const sandbox = sandboxes();
const withMethod = (name: string) => javaClass(name, 'public int one() { return 1; }');

it('converts only the source roots of a project, tracked files among the ignored too', () => {
  const staying = [
    'src/main/java11/C.java',
    'src/main/templates/D.java',
    'src/test/resources/E.java',
  ];
  const box = sandbox({
    'pom.xml': '<project><artifactId>a</artifactId></project>',
    'src/main/java/A.java': javaClass('A'),
    'src/main/java/out/B.java': javaClass('B'),
    ...Object.fromEntries(staying.map((name) => [name, javaClass(name.slice(-6, -5))])),
  }).commit();
  box.write({ '.gitignore': 'out/', 'src/main/java/out/New.java': javaClass('New') });
  const { err } = ktify(box, ['convert', '.', '--write']);
  expect(err).toContain('and 2 more, outside the source roots');
  expect(err).toContain('git ignores src/main/java/out/B.kt.');
  expect(err).toMatch(/Add this to pom.xml:[^]*kotlin-maven-plugin/);
  expect(box.list().filter((name) => name.endsWith('.java'))).toEqual([
    'src/main/java/out/New.java',
    ...staying,
  ]);
  expect(ktify(box, ['convert', staying[2]]).out).toContain('class E');
});

it('lays out each file by its own .editorconfig', () => {
  const box = sandbox({
    '.editorconfig': 'root = true\n[A{1..3}.kt]\nindent_size = 2\n[B.kt]\nindent_style = tab\n',
    ...Object.fromEntries(['A2', 'A4', 'B'].map((name) => [`${name}.java`, withMethod(name)])),
  });
  const indents = ktify(box, ['convert', '.']).out.match(/^[ \t]+(?=fun)/gm);
  expect(indents).toEqual(['  ', '    ', '\t']);
});

it("gives a getter no twin for a library's property of the same name", () => {
  const box = sandbox({
    'Named.java':
      'public interface Named { String getId(); static Object of(lib.Row row) { return row.getId(); } }',
    'Use.kt': 'fun idOf(node: other.Node) = node.id\n',
  });
  const { out } = ktify(box, ['convert', 'Named.java', '--context', 'Use.kt']);
  expect(out.match(/fun getId|val id/g)).toHaveLength(1);
});
