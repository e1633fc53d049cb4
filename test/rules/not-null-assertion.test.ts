import { elvis } from '../../src/rules/elvis.js';
import { notNullAssertion } from '../../src/rules/not-null-assertion.js';
import { ruleTester } from './tester.js';

const t = ruleTester(notNullAssertion, elvis);
const inClass = (body: string) => `
class A(private var log: StringBuilder?) {
    fun reset() { log = null }
    fun show(text: CharSequence) { println(text) }
    fun f(hook: () -> Unit) { ${body} }
}`;
const fixes = (name: string, before: string, after: string) =>
  t.fixes(name, inClass(before), inClass(after));

fixes(
  'a guard',
  'if (log == null) return; show(log!!); show(log!!)',
  'val log = log ?: return; show(log); show(log)',
);
fixes('one guarded use', 'if (log != null) show(log!!)', 'log?.let { show(it) }');
fixes(
  'a write after the last use',
  'if (log != null) { show(log!!); log = null }',
  'val log = log; if (log != null) { show(log); this.log = null }',
);
fixes('repeated assertions', 'show(log!!); show(log!!)', 'val log = log!!; show(log); show(log)');
fixes(
  'a value just stored',
  'log = StringBuilder(); show(log!!)',
  'val log: StringBuilder = StringBuilder(); this.log = log; show(log)',
);
fixes(
  'a value made on demand',
  'if (log == null) log = StringBuilder(); show(log!!)',
  'val log: StringBuilder = log ?: StringBuilder().also { log = it }; show(log)',
);
t.suggests(
  'a call that writes the property',
  inClass('if (log == null) return; reset(); show(log!!)'),
  inClass('val log = log ?: return; reset(); show(log)'),
);
t.suggests(
  'a call to unknown code',
  inClass('if (log == null) return; hook(); show(log!!)'),
  inClass('val log = log ?: return; hook(); show(log)'),
);
t.ignores('a write in between', inClass('if (log == null) return; log = null; show(log!!)'));
t.ignores(
  'a loop that writes',
  inClass('if (log == null) return; while (true) { show(log!!); log = null }'),
);
t.ignores('code that runs later', inClass('if (log == null) return; Runnable { show(log!!) }'));
t.reports('any other assertion', 'fun f(s: String?) = s!!.length', /throws/);
