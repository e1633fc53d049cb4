import { describe } from 'vitest';
import { jvmInterop } from '../../../src/rules/declarations/jvm-interop.js';
import { ruleTester } from '../tester.js';

describe('jvm-interop', () => {
  const t = ruleTester(jvmInterop);

  t.fixes(
    'what JUnit looks for',
    `
    class DiskTest {
        @Rule val folder = Folder()
        companion object { @BeforeClass fun start() {} }
    }`,
    `
    class DiskTest {
        @Rule @JvmField val folder = Folder()
        companion object { @BeforeClass @JvmStatic fun start() {} }
    }`,
  );

  t.fixes(
    'what Android looks for',
    `
    class Badge(context: Context, attrs: AttributeSet? = null, style: Int = 0) : View(context, attrs, style) {
        companion object { val CREATOR = Maker() }
    }`,
    `
    class Badge @JvmOverloads constructor(context: Context, attrs: AttributeSet? = null, style: Int = 0) : View(context, attrs, style) {
        companion object { @JvmField val CREATOR = Maker() }
    }`,
  );

  t.ignores(
    'members that only Kotlin uses, and a rule on a getter',
    `
    class DiskTest {
        @get:Rule val folder = Folder()
        companion object { val LIMIT = 1; fun start() {} }
    }`,
  );
});
