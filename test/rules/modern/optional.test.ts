import { optional } from '../../../src/rules/modern/optional/rule.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(optional);
const file = (code: string) => `import java.util.Optional\n${code}`;

t.fixes(
  'a chain that never leaves its expression',
  file(
    'fun f(s: String?) = Optional.ofNullable(s).filter { it != "" }.map { it.length }.orElse(0)',
  ),
  file('fun f(s: String?) = s?.takeIf { it != "" }?.length ?: 0'),
);

t.fixes(
  'orElseThrow',
  file('fun f(s: String?) = Optional.ofNullable(s).orElseThrow { IllegalStateException() }'),
  file('fun f(s: String?) = s ?: throw IllegalStateException()'),
);

t.fixes(
  'a result with its overrides',
  file(`interface A { fun name(): Optional<String> }
    class B : A { override fun name(): Optional<String> = Optional.empty() }
    fun f(a: A) = a.name().isPresent()`),
  file(`interface A { fun name(): String? }
    class B : A { override fun name(): String? = null }
    fun f(a: A) = a.name() != null`),
);

t.assumes(
  'fail-fast',
  'get throws another exception',
  file('fun f(s: String?) = Optional.ofNullable(s).get()'),
  file('fun f(s: String?) = s!!'),
);

t.ignores(
  'a fallback with effects',
  file('fun f(s: String?) = Optional.ofNullable(s).orElse(readln())'),
);

t.ignores(
  'a result that a framework supplies',
  file('interface Names { fun find(): Optional<String> }\nfun f(n: Names) = n.find().isPresent()'),
);

t.ignores(
  'a result that goes on as an Optional',
  file('private fun name(): Optional<String> = Optional.empty()\nfun f() = println(name())'),
);

t.ignores(
  'an Optional of a type that may be nullable',
  file('fun <T> f(o: Optional<T>) = o.orElse(null)'),
);
