import { describe } from 'vitest';
import { androidIdiom } from '../../../src/rules/android/android-idiom.js';
import { ruleTester } from '../tester.js';

describe('android-idiom', () => {
  const t = ruleTester(androidIdiom);
  const screen = (base: string, body: string) =>
    `import ${base}.Fragment\n\nclass Screen : Fragment() {\n    fun f() = ${body}\n}`;

  t.lint.fixes(
    "a fragment's context, with no jars",
    screen('androidx.fragment.app', 'context!!.cacheDir'),
    screen('androidx.fragment.app', 'requireContext().cacheDir'),
  );
  t.lint.ignores(
    "the platform's fragment, which has no such function",
    screen('android.app', 'context!!.cacheDir'),
  );
  t.lint.ignores(
    'a name that another receiver may have',
    screen('androidx.fragment.app', 'dialog.run { context!! }'),
  );
});
