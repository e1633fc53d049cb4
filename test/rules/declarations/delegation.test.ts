import { describe } from 'vitest';
import { delegation } from '../../../src/rules/declarations/delegation.js';
import { ruleTester } from '../tester.js';

describe('delegation', () => {
  const t = ruleTester(delegation);

  t.fixes(
    'functions and properties that forward',
    `
    interface Queue { val size: Int; fun push(x: Int); fun pop(): Int }
    class Traced(private val inner: Queue) : Queue {
        override val size: Int get() = inner.size
        override fun push(x: Int) { inner.push(x) }
        override fun pop(): Int = inner.pop() + 1
    }`,
    `
    interface Queue { val size: Int; fun push(x: Int); fun pop(): Int }
    class Traced(private val inner: Queue) : Queue by inner {
        override fun pop(): Int = inner.pop() + 1
    }`,
  );

  t.ignores(
    'a delegate that is reassigned',
    `
    interface Queue { fun push(x: Int); fun pop(): Int }
    class Switch(var inner: Queue) : Queue {
        override fun push(x: Int) { inner.push(x) }
        override fun pop(): Int = inner.pop()
    }`,
  );

  t.ignores(
    'a default method that is not forwarded',
    `
    interface Queue { fun push(x: Int); fun pop(): Int; fun clear() {} }
    class Traced(private val inner: Queue) : Queue {
        override fun push(x: Int) { inner.push(x) }
        override fun pop(): Int = inner.pop()
    }`,
  );
});
