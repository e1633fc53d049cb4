import { describe } from 'vitest';
import { property } from '../../../src/rules/declarations/property/rule.js';
import { ruleTester } from '../tester.js';

describe('property', () => {
  const t = ruleTester(property);

  t.fixes(
    'merges a field with its getter and setter, in every file',
    [
      `
    class Box {
        private var label: String? = null
        fun getLabel(): String? { return label }
        fun setLabel(label: String?) { this.label = label }
    }`,
      `
    fun copy(from: Box, to: Box?) { to?.setLabel(from.getLabel()) }
    val read = Box::getLabel`,
    ],
    [
      `
    class Box {
        var label: String? = null
    }`,
      `
    fun copy(from: Box, to: Box?) { to?.label = from.label }
    val read = Box::label`,
    ],
  );

  t.fixes(
    'keeps a constructor property in the constructor',
    `
    class Box(private val mWidth: Int, private val open: Boolean) {
        fun getWidth(): Int = mWidth
        fun isOpen(): Boolean = open
    }
    val box = Box(mWidth = 1, open = true)`,
    `
    class Box(val width: Int, val isOpen: Boolean)
    val box = Box(width = 1, isOpen = true)`,
  );

  t.fixes(
    'moves a property with a private setter out of the constructor',
    `
    class Meter(private var total: Int) {
        val doubled = total * 2
        fun getTotal(): Int = total
        fun add() { total++ }
    }`,
    `
    class Meter(total: Int) {
        var total: Int = total
            private set
        val doubled = this.total * 2
        fun add() { total++ }
    }`,
  );

  t.fixes(
    'writes custom accessors with field',
    `
    class Dial {
        private var level: Int = 0
        fun getLevel(): Int = level
        fun setLevel(level: Int) { this.level = minOf(level, 10) }
    }`,
    `
    class Dial {
        var level: Int = 0
            set(value) { field = minOf(value, 10) }
    }`,
  );

  t.fixes(
    'leaves the setter a function when inner writes bypass it',
    `
    class Dial {
        private var level: Int = 0
        fun getLevel(): Int = level
        fun setLevel(level: Int) { this.level = minOf(level, 10) }
        fun boost() { level = 11 }
    }`,
    `
    class Dial {
        var level: Int = 0
            private set
        fun setLevel(level: Int) { this.level = minOf(level, 10) }
        fun boost() { level = 11 }
    }`,
  );

  t.fixes(
    'gives a read-only view a backing property',
    `
    class Shelf {
        private val books: MutableList<String> = mutableListOf()
        fun getBooks(): List<String> = books
        fun add(book: String) { books.add(book) }
    }`,
    `
    class Shelf {
        private val _books: MutableList<String> = mutableListOf()
        val books: List<String> get() = _books
        fun add(book: String) { _books.add(book) }
    }`,
  );

  t.fixes(
    'converts an override family together',
    `
    interface Shape { fun getArea(): Int }
    class Square(private val side: Int) : Shape { override fun getArea(): Int = side * side }
    class Blob(private val area: Int) : Shape { override fun getArea(): Int = area }
    fun total(shape: Shape, blob: Blob) = shape.getArea() + blob.getArea()`,
    `
    interface Shape { val area: Int }
    class Square(private val side: Int) : Shape { override val area: Int get() = side * side }
    class Blob(override val area: Int) : Shape
    fun total(shape: Shape, blob: Blob) = shape.area + blob.area`,
  );

  t.fixes(
    'follows a getter that implements an interface only in a subclass',
    `
    interface Named { fun getTitle(): String }
    open class Base { fun getTitle(): String = "base" }
    class Page : Base(), Named`,
    `
    interface Named { val title: String }
    open class Base { val title: String get() = "base" }
    class Page : Base(), Named`,
  );

  t.fixes(
    'keeps inner reads of a field away from an override',
    `
    open class Pet(private val name: String) {
        open fun getName(): String = name
        fun tag(): String = name
    }
    class Dog : Pet("Rex") { override fun getName(): String = "Dog " + super.getName() }`,
    `
    open class Pet(private val _name: String) {
        open val name: String get() = _name
        fun tag(): String = _name
    }
    class Dog : Pet("Rex") { override val name: String get() = "Dog " + super.name }`,
  );

  t.fixes(
    'qualifies what a local would shadow',
    `
    class Bag {
        fun getWeight(): Int = 3
        fun exceeds(weight: Int): Boolean = getWeight() > weight
        inner class Pocket { fun fits(weight: Int): Boolean = getWeight() > weight }
        companion object {
            fun getLimit(): Int = 9
            fun under(limit: Int): Boolean = getLimit() < limit
        }
    }`,
    `
    class Bag {
        val weight: Int get() = 3
        fun exceeds(weight: Int): Boolean = this.weight > weight
        inner class Pocket { fun fits(weight: Int): Boolean = this@Bag.weight > weight }
        companion object {
            val limit: Int get() = 9
            fun under(limit: Int): Boolean = Bag.limit < limit
        }
    }`,
  );

  t.fixes(
    'merges the comments of field, getter and setter',
    `
    class Job {
        /** The owner. */
        private var owner: String = "" // never blank
        /**
         * Who runs the job.
         *
         * @return the owner
         */
        fun getOwner(): String = owner
        /** @param owner a login name */
        fun setOwner(owner: String) { this.owner = owner }
    }`,
    `
    class Job {
        /**
         * The owner.
         *
         * Who runs the job.
         *
         * A login name.
         */
        var owner: String = "" // never blank
    }`,
  );

  t.fixes(
    'folds a backing property of the same type',
    `
    class Pair(private val _key: String) {
        val key: String get() = _key
        fun show(): String = _key
    }`,
    `
    class Pair(val key: String) {
        fun show(): String = key
    }`,
  );

  t.fixes(
    'accepts null in a plain setter whose field may hold it',
    `
    class Form {
        private var hint: String? = null
        fun getHint(): String? = hint
        fun setHint(hint: String) { this.hint = hint }
    }`,
    `
    class Form {
        var hint: String? = null
    }`,
  );

  t.fixes(
    'an accessor that is named after its field',
    `
    class Url(private val host: String) { fun host(): String = host }
    fun show(url: Url) = url.host()`,
    `
    class Url(val host: String)
    fun show(url: Url) = url.host`,
  );

  t.fixes(
    'qualifies a default value that its own parameter would shadow',
    `
    class Flag(private val on: Boolean) {
        fun getOn(): Boolean = on
        fun show(on: Boolean = getOn()) = println(on)
    }`,
    `
    class Flag(val on: Boolean) {
        fun show(on: Boolean = this.on) = println(on)
    }`,
  );

  t.fixes(
    'merges beside a setter that returns its receiver',
    `
    class Builder {
        internal var size: Int = 0
        fun getSize(): Int = size
        fun setSize(size: Int): Builder { this.size = size; return this }
    }`,
    `
    class Builder {
        var size: Int = 0
            internal set
        fun setSize(size: Int): Builder { this.size = size; return this }
    }`,
  );

  t.fixes(
    'keeps a volatile field mutable',
    `
    class Flag {
        @Volatile private var raised: Boolean = false
        fun isRaised(): Boolean = raised
    }`,
    `
    class Flag {
        @Volatile var isRaised: Boolean = false
            private set
    }`,
  );

  t.fixes(
    'qualifies a member of an anonymous class that an outer local would hide',
    `
    interface Sized { fun getSize(): Int }
    fun of(size: Int): Sized = object : Sized {
        override fun getSize(): Int = size + 1
        override fun hashCode(): Int = getSize()
    }`,
    `
    interface Sized { val size: Int }
    fun of(size: Int): Sized = object : Sized {
        override val size: Int get() = size + 1
        override fun hashCode(): Int = this.size
    }`,
  );

  t.ignores(
    'a getter that acts',
    `
    class Tickets {
        private var issued = 0
        fun getTicket(): Int = issued++
        fun getAndReset(): Int = 0
    }`,
  );

  t.ignores(
    'the method of a fun interface',
    `
    fun interface Source { fun getValue(): Int }`,
  );

  t.ignores(
    'an override of something unknown',
    `
    class Worker : Missing() { override fun getName(): String = "w" }`,
  );

  t.ignores(
    'a name that a built-in property has',
    `
    enum class Suit { CLUBS; fun getName(): String = "clubs" }`,
  );

  t.ignores(
    'a name that a subclass has for another property',
    `
    open class Base { fun getCode(): Int = 1 }
    class Derived : Base() { private val code = 2 }`,
  );

  t.ignores(
    'a name that would capture an outer property',
    `
    class Outer(val depth: Int) {
        inner class Inner { fun getDepth(): Int = depth + 1 }
    }`,
  );

  t.ignores(
    'a getter that uses the name field',
    `
    class Row { fun getFirst(): Int { val field = 1; return field } }`,
  );

  t.lint.ignores(
    'a computed getter that an author wrote',
    `
    class Clock { fun getTime(): Long = 1L }`,
  );
});
