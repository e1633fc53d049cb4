import { expect, it } from 'vitest';
import { convertOne, kotlinOf } from './convert-text.js';

it('converts a subclass whose interface repeats a method of Object', () => {
  const { kotlin } = convertOne(`
    class Base {}
    class A extends Base implements java.util.Comparator<String> {
      public int compare(String a, String b) { return equals(a) ? 1 : 0; }
    }`);
  expect(kotlin).toContain('override fun compare');
});

it('knows the result of toString on a value of unknown type', () => {
  const kotlin = kotlinOf('int f(Missing view) { return view.getText().toString().length(); }');
  expect(kotlin).toMatch(/\.toString\(\)\.length$/m);
});
