import { nonNullView } from '../../../src/rules/nulls/non-null-view.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(nonNullView);

const reader = (declaration: string, uses = 'text!!.length + text!!.length + text!!.length') => `
    class Reader {
        ${declaration}
        fun close() { text = null }
        fun isOpen() = text != null
        fun size() = ${uses}
    }`;

t.fixes(
  'asserts in one getter, and tests and clears the storage',
  reader('private var text: String? = ""'),
  `
    class Reader {
        private var _text: String? = ""
        private val text: String get() = _text!!
        fun close() { _text = null }
        fun isOpen() = _text != null
        fun size() = text.length + text.length + text.length
    }`,
);
t.ignores('a public property', reader('var text: String? = ""'));
t.ignores(
  'a property with few assertions',
  reader('private var text: String? = ""', 'text!!.length'),
);
t.ignores('a property that a framework may find', reader('@Inject private var text: String? = ""'));
t.lint.ignores('hand-written code', reader('private var text: String? = ""'));

t.fixes(
  'keeps a name that already marks storage',
  'class A { private var _text: String? = null\nfun f() = _text!!.length + _text!!.length + _text!!.length }',
  'class A { private var _text: String? = null\nprivate val text: String get() = _text!!\nfun f() = text.length + text.length + text.length }',
);
