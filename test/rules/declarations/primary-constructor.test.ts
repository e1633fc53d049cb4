import { describe } from 'vitest';
import { primaryConstructor } from '../../../src/rules/declarations/primary-constructor/rule.js';
import { ruleTester } from '../tester.js';

describe('primary-constructor', () => {
  const t = ruleTester(primaryConstructor);

  t.fixes(
    'declares the copied properties and keeps the rest in init',
    `
    open class Base(val id: Int)
    class Item : Base {
        private val name: String
        var count: Int
        constructor(id: Int, name: String, count: Int) : super(id) {
            this.name = name
            this.count = count
            println(name)
        }
        constructor() : this(0, "", 0)
    }`,
    `
    open class Base(val id: Int)
    class Item(id: Int, private val name: String, var count: Int) : Base(id) {

        init { println(name) }
        constructor() : this(0, "", 0)
    }`,
  );

  t.fixes(
    'runs the body after every initializer',
    `
    class Log {
        constructor() { println(lines) }
        val lines = 3
    }`,
    `
    class Log {
        val lines = 3

        init { println(lines) }
    }`,
  );

  t.fixes(
    'does not move an assignment above code that reads the property',
    `
    class Gauge {
        var level: Int = 0
        val before = level
        constructor(level: Int) { this.level = level }
    }`,
    `
    class Gauge(level: Int) {
        var level: Int = 0
        val before = this.level

        init { this.level = level }
    }`,
  );

  t.fixes(
    'moves the documentation to the class',
    `
    /** A point. */
    class Point {
        /** Across. */
        val mX: Int
        /**
         * Places it.
         *
         * @param x from the left
         */
        constructor(x: Int) { mX = x }
    }`,
    `
    /**
     * A point.
     *
     * @constructor Places it.
     * @param mX from the left
     */
    class Point(
        /** Across. */
        val mX: Int,
    )`,
  );

  t.fixes(
    'keeps annotations on their elements',
    `
    class Bean {
        @Column val id: Int
        constructor(@Named id: Int) { this.id = id }
    }`,
    `
    class Bean(@param:Named @field:Column val id: Int)`,
  );

  t.fixes(
    'drops the modifier that an enum implies',
    `
    enum class Coin {
        DIME(10);
        val cents: Int
        private constructor(cents: Int) { this.cents = cents }
    }`,
    `
    enum class Coin(val cents: Int) { DIME(10) }`,
  );

  t.fixes(
    'makes the other constructors call the one that takes every field',
    `
    class Seat {
        var label: String? = null
        var row: Int = 0
        constructor()
        constructor(row: Int) { this.row = row; println(row) }
        constructor(label: String, row: Int) { this.label = label; this.row = row }
    }`,
    `
    class Seat(var label: String?, var row: Int) {
        constructor() : this(null, 0)
        constructor(row: Int) : this(null, row) { println(row) }
    }`,
  );

  t.ignores(
    'two constructors that do not call each other',
    `
    class Span {
        val size: Int
        constructor(size: Int) { this.size = size }
        constructor(text: String) { size = text.length }
    }`,
  );

  t.ignores(
    'a constructor that returns early',
    `
    class Gate { constructor(open: Boolean) { if (open) return; println("shut") } }`,
  );

  t.ignores(
    'a property that an earlier call may read',
    `
    class Probe(depth: Int) {
        var depth: Int = 0
        init { report(); this.depth = depth }
        fun report() = println(depth)
    }`,
  );

  t.ignores(
    'a parameter that a lambda keeps while the property changes',
    `
    class Timer(start: Int) {
        var start: Int = start
        val reset = { println(start) }
    }`,
  );

  t.lint.ignores(
    'a parameter whose name callers may use',
    `
    class Range(from: Int) { val start: Int = from }`,
  );
});
