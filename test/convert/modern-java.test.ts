import { expect, it } from 'vitest';
import { describeWithJdk, formatMessages, runCases } from '../support/jvm.js';
import { convertOne } from './convert-text.js';

describeWithJdk('Java 25', () => {
  it('converts a compact source file with a module import and unnamed variables', async () => {
    const { kotlin } = convertOne(`
      import module java.base;
      int count(List<String> items) {
        int count = 0;
        for (var _ : items) count++;
        try { throw new IOException(); } catch (IOException _) { count++; }
        BinaryOperator<Integer> one = (_, _) -> 1;
        return count + one.apply(5, 6);
      }
      void main() {}`);
    const caller = 'fun main() = println(A().count(listOf("a", "b")))';
    const [{ errors, run }] = await runCases([
      { files: { 'A.kt': kotlin, 'Run.kt': caller }, mainClass: 'RunKt' },
    ]);
    expect(formatMessages(errors)).toBe('');
    expect(run?.stdout.trim()).toBe('4');
  });
});

it('leaves the Optional that a stream of nullable elements ends in', () => {
  const java = `import java.util.*; class A { String f(Comparator<String> order) {
    Set<String> all = new HashSet<>(); all.add(null);
    return all.stream().min(order).orElseThrow(() -> new RuntimeException("empty")); } }`;
  expect(convertOne(java, { idioms: true }).kotlin).toContain('.orElseThrow');
});
