import { describe } from 'vitest';
import { lateinit } from '../../../src/rules/nulls/lateinit.js';
import { ruleTester } from '../tester.js';

describe('lateinit', () => {
  const t = ruleTester(lateinit);

  t.fixes(
    'a property that is asserted, or read just after it is set',
    `
    class Screen {
        private var title: String? = null
        fun open() { title = "home"; println(title) }
        fun width() = title!!.length
    }`,
    `
    class Screen {
        private lateinit var title: String
        fun open() { title = "home"; println(title) }
        fun width() = title.length
    }`,
  );

  t.fixes(
    'needs no lateinit for what init assigns',
    `
    class Screen {
        private var title: String? = null
        init { title = "home" }
        fun show() = println(title)
    }`,
    `
    class Screen {
        private val title: String
        init { title = "home" }
        fun show() = println(title)
    }`,
  );

  t.suggests(
    'a property that is passed on',
    `
    class Screen {
        private var title: String? = null
        fun open() { title = "home" }
        fun show() { println(title); println(title!!.length) }
    }`,
    `
    class Screen {
        private lateinit var title: String
        fun open() { title = "home" }
        fun show() { println(title); println(title.length) }
    }`,
  );

  t.ignores(
    'a property that is tested for null',
    `
    class Screen {
        private var title: String? = null
        fun open() { title = "home" }
        fun width() = if (title == null) 0 else title!!.length
    }`,
  );

  t.ignores(
    'a property that is set to null',
    `
    class Screen {
        private var title: String? = null
        fun open() { title = "home" }
        fun close() { title = null }
        fun width() = title!!.length
    }`,
  );

  t.ignores(
    'a primitive',
    `
    class Screen {
        private var width: Int? = null
        fun open() { width = 1 }
        fun half() = width!! / 2
    }`,
  );
});

ruleTester(lateinit).lint.suggests(
  'one assertion where it is set, for three where it is used',
  'class A { private var s: String? = null\n fun set(t: String?) { s = t }\n fun f() = s!!.length + s!!.length\n fun g() = s!![0] }',
  'class A { private lateinit var s: String\n fun set(t: String?) { s = t!! }\n fun f() = s.length + s.length\n fun g() = s[0] }',
);
