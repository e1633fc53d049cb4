import { describe } from 'vitest';
import { lazy } from '../../../src/rules/declarations/lazy.js';
import { property } from '../../../src/rules/declarations/property/rule.js';
import { ruleTester } from '../tester.js';

describe('lazy', () => {
  const t = ruleTester(lazy, property);

  t.fixes(
    'a getter that locks and checks twice',
    `
    class Index {
        @Volatile private var words: String? = null
        fun getWords(): String {
            if (words == null) {
                synchronized(this) {
                    if (words == null) {
                        val seed = "a"
                        words = seed + seed
                    }
                }
            }
            return words!!
        }
    }`,
    `
    class Index {
        val words: String by lazy {
            val seed = "a"
            seed + seed
        }
    }`,
  );

  t.fixes(
    'an early return',
    `
    class Index {
        private var cached: String? = null
        fun words(): String {
            if (cached != null) return cached!!
            val built = "a" + 1
            cached = built
            return built
        }
    }`,
    `
    class Index {
        private val cached: String by lazy {
            val built = "a" + 1
            built
        }
        fun words(): String { return cached }
    }`,
  );

  t.fixes(
    'a holder class',
    `
    object Tables {
        private object Holder { val TABLE: String = "t".repeat(9) }
        fun table(): String = Holder.TABLE
    }`,
    `
    object Tables {
        private val TABLE: String by lazy { "t".repeat(9) }
        fun table(): String { return TABLE }
    }`,
  );

  t.suggests(
    'a value that may be null',
    `
    class Index {
        private var cached: String? = null
        fun find(): String? = null
        fun words(): String? { if (cached == null) cached = find(); return cached }
    }`,
    `
    class Index {
        private val cached: String? by lazy { find() }
        fun find(): String? = null
        fun words(): String? { return cached }
    }`,
  );

  t.ignores(
    'a cache that an object may need while it is being initialized',
    `
    class Word { val size = Words.all().length }
    object Words {
        val FIRST = Word()
        private var cached: String? = null
        fun all(): String { if (cached == null) cached = "a"; return cached!! }
    }`,
  );

  t.ignores(
    'a cache that is reset',
    `
    class Index {
        private var cached: String? = null
        fun words(): String { if (cached == null) cached = "a"; return cached!! }
        fun clear() { cached = null }
    }`,
  );

  t.ignores(
    'a getter that does more on each call',
    `
    class Index {
        private var cached: String? = null
        fun words(): String { println("asked"); if (cached == null) cached = "a"; return cached!! }
    }`,
  );

  t.ignores(
    'a cache that an earlier initializer fills',
    `
    class Index {
        val first = words()
        private var cached: String? = null
        fun words(): String { if (cached == null) cached = "a"; return cached!! }
    }`,
  );
});
