import { safeCall } from '../../../src/rules/nulls/safe-call.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(safeCall);
const BOX = 'class Box(var next: Box?, val label: String) { fun open() = true }\n';
const fixes = (name: string, before: string, after: string) =>
  t.fixes(name, BOX + before, BOX + after);

fixes(
  'a guarded call on a mutable property',
  'fun f(b: Box) { if (b.next != null) { b.next!!.open() } }',
  'fun f(b: Box) { b.next?.open() }',
);
fixes(
  'a guarded assignment',
  'fun f(b: Box?) { if (b != null) b.next = null }',
  'fun f(b: Box?) { b?.next = null }',
);
fixes(
  'a null result',
  'fun f(b: Box?) = if (b == null) null else b.label.length',
  'fun f(b: Box?) = b?.label?.length',
);
fixes(
  'an argument',
  'fun f(b: Box?) = if (b != null) Box(b, "") else null',
  'fun f(b: Box?) = b?.let { Box(it, "") }',
);
fixes(
  'a chain of tests',
  'fun f(b: Box?) = b != null && b.next != null && b.next!!.next != null',
  'fun f(b: Box?) = b?.next?.next != null',
);
fixes(
  'a Boolean member',
  'fun f(b: Box) = b.next == null || !b.next!!.open()',
  'fun f(b: Box) = b.next?.open() != true',
);
fixes('a type test', 'fun f(b: Any?) = b != null && b is Box', 'fun f(b: Any?) = b is Box');
t.ignores('a later link that may fail', `${BOX}fun f(b: Box?) { if (b != null) b.next!!.open() }`);
t.ignores('an else', `${BOX}fun f(b: Box?) { if (b != null) b.open() else println() }`);
t.ignores('two statements', `${BOX}fun f(b: Box?) { if (b != null) { b.open(); b.open() } }`);
t.ignores('a test with a smart cast', `${BOX}fun f(b: Box?) = b != null && b.open()`);

t.fixes(
  'a release and a reset',
  'class A(private val b: Int) { private var job: Thread? = null\n fun stop() { if (job != null) { job!!.interrupt()\n job = null } } }',
  'class A(private val b: Int) { private var job: Thread? = null\n fun stop() { job?.interrupt()\n job = null } }',
);

t.fixes(
  'a test for null or emptiness',
  'class A(var s: String?) { fun f() = s == null || s!!.isEmpty() }',
  'class A(var s: String?) { fun f() = s.isNullOrEmpty() }',
);
t.fixes(
  'the end of a listener',
  'class A(var t: Thread?) { fun f(b: Button) { b.setOnClickListener { if (t != null) t!!.start() } } }',
  'class A(var t: Thread?) { fun f(b: Button) { b.setOnClickListener { t?.start() } } }',
);
