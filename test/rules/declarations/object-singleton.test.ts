import { describe } from 'vitest';
import { objectSingleton } from '../../../src/rules/declarations/object-singleton/rule.js';
import { ruleTester } from '../tester.js';

describe('object-singleton', () => {
  const t = ruleTester(objectSingleton);

  t.fixes(
    'an eager singleton',
    `
    class Clock private constructor() {
        fun now() = 1
        companion object {
            const val ZONE = "UTC"
            private val INSTANCE: Clock = Clock()
            fun getInstance(): Clock = INSTANCE
        }
    }
    fun time() = Clock.getInstance().now()`,
    `
    object Clock {
        const val ZONE = "UTC"
        fun now() = 1
    }
    fun time() = Clock.now()`,
  );

  t.fixes(
    'a double-checked singleton, keeping its comments',
    `
    class Pool private constructor() {
        val free = mutableListOf<Int>()
        companion object {
            // shared by all threads
            @Volatile private var instance: Pool? = null
            fun get(): Pool {
                var result = instance
                if (result == null) {
                    synchronized(this) {
                        result = instance
                        if (result == null) { result = Pool(); instance = result }
                    }
                }
                return result!!
            }
        }
    }
    fun free() = Pool.get().free`,
    `
    // shared by all threads
    object Pool {
        val free = mutableListOf<Int>()
    }
    fun free() = Pool.free`,
  );

  t.fixes(
    'the holder idiom',
    `
    class Ids private constructor() {
        var last = 0
        private object Holder { val IDS: Ids = Ids() }
        companion object { fun getInstance(): Ids = Holder.IDS }
    }
    fun last() = Ids.getInstance().last`,
    `
    object Ids { var last = 0 }
    fun last() = Ids.last`,
  );

  t.lint.fixes(
    'a singleton behind a property',
    `
    class Cache private constructor() {
        var hits = 0
        companion object {
            private var INSTANCE: Cache? = null
            val instance: Cache?
                get() {
                    if (INSTANCE == null) INSTANCE = Cache()
                    return INSTANCE
                }
        }
    }
    fun hits() = Cache.instance!!.hits`,
    `
    object Cache { var hits = 0 }
    fun hits() = Cache.hits`,
  );

  t.fixes(
    'a utility class',
    `
    class Texts private constructor() {
        init { throw AssertionError() }
        companion object { fun twice(text: String) = text + text }
    }
    fun use() = Texts.Companion.twice("a")`,
    `
    object Texts { fun twice(text: String) = text + text }
    fun use() = Texts.twice("a")`,
  );

  t.suggests(
    'a lazy singleton whose construction has effects',
    `
    class Link private constructor() {
        init { println("connecting") }
        companion object {
            private var link: Link? = null
            fun get(): Link = link ?: Link().also { link = it }
        }
    }`,
    `
    object Link { init { println("connecting") } }`,
  );

  t.ignores(
    'a singleton that can be reset',
    `
    class Session private constructor() {
        companion object {
            private var current: Session? = null
            fun get(): Session { if (current == null) current = Session(); return current!! }
            fun reset() { current = null }
        }
    }`,
  );

  t.ignores(
    'a singleton whose method is an unbound reference',
    `
    class Tick private constructor() {
        fun next() = 1
        companion object { val INSTANCE = Tick() }
    }
    val step = Tick::next`,
  );

  t.ignores(
    'a singleton that takes arguments',
    `
    class Db private constructor(val path: String) { companion object { val INSTANCE = Db("a") } }`,
  );

  t.ignores(
    'a class that is built twice',
    `
    class Mark private constructor() { companion object { val ON = Mark(); val OFF = Mark() } }`,
  );

  t.ignores(
    'a utility class that is instantiated or extended',
    `
    class Maths { companion object { fun one() = 1 } }
    val maths = Maths()
    open class Base { companion object { fun two() = 2 } }
    class Derived : Base()`,
  );
});
