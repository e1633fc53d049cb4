import { describe } from 'vitest';
import { dataClass } from '../../../src/rules/declarations/data-class/rule.js';
import { ruleTester } from '../tester.js';

describe('data-class', () => {
  const t = ruleTester(dataClass);

  t.fixes(
    'a holder that is only stored and read',
    `
    class Stop(val name: String, var minutes: Int)
    fun total(stops: List<Stop>): Int {
        var sum = 0
        for (stop in stops) sum += stop.minutes
        return sum
    }`,
    `
    data class Stop(val name: String, var minutes: Int)
    fun total(stops: List<Stop>): Int {
        var sum = 0
        for (stop in stops) sum += stop.minutes
        return sum
    }`,
  );

  t.fixes(
    'keeps a hashCode and a toString that give other values',
    `
    class Tag(val name: String?, val rank: Int) {
        override fun equals(other: Any?): Boolean {
            if (this === other) return true
            if (other == null || javaClass != other.javaClass) return false
            val tag = other as Tag
            if (name == null) { if (tag.name != null) return false } else if (name != tag.name) return false
            return rank == tag.rank
        }
        override fun hashCode(): Int = rank
        override fun toString(): String = "#$name"
    }`,
    `
    data class Tag(val name: String?, val rank: Int) {
        override fun hashCode(): Int = rank
        override fun toString(): String = "#$name"
    }`,
  );

  t.fixes(
    'drops a hashCode and a toString that give the same',
    `
    class Tag(val name: String?, val rank: Int) {
        override fun equals(other: Any?) = other is Tag && name == other.name && rank == other.rank
        override fun hashCode(): Int {
            var result = name?.hashCode() ?: 0
            result = 31 * result + rank
            return result
        }
        override fun toString(): String = "Tag(name=$name, rank=$rank)"
    }`,
    `
    data class Tag(val name: String?, val rank: Int)`,
  );

  t.suggests(
    'a holder that is a hash key',
    `
    class Seat(val row: Int)
    val taken: Set<Seat> = emptySet()`,
    `
    data class Seat(val row: Int)
    val taken: Set<Seat> = emptySet()`,
  );

  t.suggests(
    'a holder that is handed to unknown code',
    `
    class Seat(val row: Int)
    fun keep(value: Any) {}
    fun book() = keep(Seat(1))`,
    `
    data class Seat(val row: Int)
    fun keep(value: Any) {}
    fun book() = keep(Seat(1))`,
  );

  t.suggests(
    'a holder that another data class compares',
    `
    class Seat(val row: Int)
    data class Booking(val seat: Seat)`,
    `
    data class Seat(val row: Int)
    data class Booking(val seat: Seat)`,
  );

  t.ignores(
    'equality on some of the properties',
    `
    class Member(val id: Int, val nick: String) {
        override fun equals(other: Any?) = other is Member && id == other.id
        override fun hashCode() = id
    }`,
  );

  t.ignores(
    'numbers that are compared as IEEE 754',
    `
    class Level(val value: Double) {
        override fun equals(other: Any?) = other is Level && value == other.value
        override fun hashCode() = 0
    }`,
  );

  t.ignores(
    'arrays, open classes, entities and state in the body',
    `
    class Bytes(val content: ByteArray)
    open class Base(val id: Int)
    @Entity class Row(val id: Int)
    class Counter(val id: Int) { var hits = 0 }`,
  );

  t.lint.ignores(
    'a holder that its author left a plain class',
    `
    class Stop(val name: String)`,
  );
});
