/** Most of Kotlin's grammar, with comments in awkward places. It need not compile. */
export const SAMPLE = `// A header.
@file:JvmName("Sample")

package demo.\`in\`

import demo.other.* // all
import demo.other.Thing as Item

typealias Handler<T> = suspend T.(code: Int) -> Unit

/** A shape. /* nested */ */
sealed interface Shape<out T : Any> {
    fun area(): Double
}

enum class Turn(val sign: Int) {
    @Deprecated("no") LEFT(-1), // left
    RIGHT(1) {
        override fun toString() = "right"
    },
    ;

    companion object
}

class Box<T> @Inject internal constructor(
    private val items: MutableList<T>, // kept
    vararg names: String,
    onChange: ((T) -> Unit)? = null,
) : Base(1), List<T> by items where T : Comparable<T>, T : Shape<*> {
    var label: String = ""
        get() = field.trim()
        private set
    val history: List<T>
        field = mutableListOf<T>()
    val size by lazy { items.size }

    init {
        // nothing yet
    }

    constructor() : this(mutableListOf())

    context(log: Logger)
    inline fun <reified R> Map<T, R>?.pick(block: @Ui () -> R): R & Any {
        val (first, _) = pair
        val [left, right] = pair
        (val name, val years = age) = person
        outer@ for ((key, value) in this ?: return block()!!) {
            if (key !is R || value !in 1..<10) continue@outer else break
        }
        do count-- while (count > 0 /* still */)
        val text = "a $name \${first.b} \\n\\u00e9" + $$"""$ $$name "quoted""""
        val kind = when (val x = read<List<Int>>()) {
            is Circle if x.radius > 0x1F -> 'c'
            in 1..2, 3L -> '\\''
            // otherwise
            else -> throw Failure(cause = null, *parts)
        }
        try {
            items.map(::twice)
                // why
                ?.forEach each@{ item: T -> if (!item.ok) return@each }
        } catch (e: Exception) {
            cells[0, 1] += 1.5e3f as? Int ?: -1
        } finally {
            super<Base>.close(Array<Int>::class, fun(a: Int) = a shl 2)
        }
        return object : Runnable {
            override fun run() {}
        }
    }
}
// The end.
`;
