// In each case `x¡` marks a `!!` that a smart cast makes needless, and `x!!` one that must stay.
export const FLOW_CASES: Record<string, string> = {
  'a guard': 'fun f(s: String?) { if (s == null) return; s¡.length }',
  'the wrong branch': 'fun f(s: String?) { if (s != null) s¡.length else println(); s!!.length }',
  'and, or, not':
    'fun f(s: String?, t: String?) = !(s == null || s¡.isEmpty()) && s¡.length > 1 || t!!.isEmpty()',
  'an earlier assertion': 'fun f(s: String?) { s!!.length; s¡.length }',
  'an assertion on one path': 'fun f(s: String?, c: Boolean) { if (c) s!!.length; s!!.length }',
  'an assertion on both paths':
    'fun f(s: String?, c: Boolean) { if (c) s!!.length else s!!.trim(); s¡.length }',
  'the right of a junction': 'fun f(s: String?, c: Boolean) { c && s!!.isEmpty(); s!!.length }',
  'a type test': 'fun f(s: Any?) { if (s !is String) return; s¡.length }',
  'a test for a nullable type': 'fun f(s: Any?) { if (s is String?) s!!.length }',
  'a cast': 'fun f(s: Any?) { s as String; s¡.length }',
  'a safe cast that leaves': 'fun f(s: Any?) { s as? String ?: return; s¡.length }',
  'elvis with a jump': 'fun f(s: String?) { s?.length ?: error("none"); s¡.length }',
  'elvis with a value': 'fun f(s: String?) { println(s ?: ""); s!!.length }',
  'a safe call that equals a value': 'fun f(s: String?) { if (s?.length == 1) s¡.length }',
  'a safe call that differs': 'fun f(s: String?) { if (s?.length != 1) s!!.length }',
  'the arguments of a safe call': 'fun f(s: String?) { s?.get(s¡.length); s!!.length }',
  'the arguments on both sides of elvis':
    'fun f(s: String?, t: String?) { s?.plus(t!!) ?: t!!.trim(); t¡.length }',
  'an assignment': 'fun f(t: String?) { var s = t; s = "a"; s¡.length; s = t; s!!.length }',
  'an initializer with a written type':
    'fun f() { var s: String? = "a"; s!!.length; s = null; println(s) }',
  'a copy with no written type': 'fun f(s: String?) { s!!; val t = s; t¡.length }',
  'a default': 'fun f(t: String?) { var s = t; if (s == null) s = "a"; s¡.length }',
  'a loop that assigns':
    'fun f() { var s = readlnOrNull(); s!!; for (i in 1..2) { s!!.length; s = null }; s!!.length }',
  'a loop that does not': 'fun f(s: String?) { s!!; for (i in 1..2) s¡.length }',
  'a loop that may not run': 'fun f(s: String?) { for (i in 1..2) s!!.length; s!!.length }',
  'a loop condition':
    'fun f(t: String?) { var s = t; while (s != null) { s¡.length; s = t }; while (s == null) s = t; s¡.length }',
  'a break':
    'fun f(t: String?, c: Boolean) { var s = t; while (s == null) { if (c) break; s = t }; s!!.length }',
  'an endless loop':
    'fun f(t: () -> String?) { var s: String?; while (true) { s = t(); if (s != null) break }; s¡.length }',
  'do while':
    'fun f(t: () -> String?) { var s: String?; do { s = t() } while (s == null); s¡.length }',
  'a catch':
    'fun f(t: String?) { var s = t; try { s = "a"; s¡.toInt() } catch (e: Exception) { println() }; s!!.length }',
  'a catch that throws':
    'fun f(s: String?) { try { s!!.toInt() } catch (e: Exception) { throw e }; s¡.length }',
  finally:
    'fun f(t: String?) { var s = readlnOrNull(); s!!; try { s = t; s!!.toInt() } finally { s!!.length } }',
  'when with a subject': 'fun f(s: Any?) { when (s) { null -> println(); else -> s¡.hashCode() } }',
  'when without':
    'fun f(s: String?) { when { s == null -> return; s¡.isEmpty() -> println() }; s¡.length }',
  'an exhaustive when':
    'enum class E { A, B }\nfun f(e: E, t: String?) { var s = t; when (e) { E.A -> s = "a"; E.B -> s = "b" }; s¡.length }',
  require:
    'fun f(s: String?, t: String?) { require(s != null); checkNotNull(t); s¡.length + t¡.length }',
  isNullOrEmpty: 'fun f(s: String?) { if (!s.isNullOrEmpty()) s¡.length }',
  'a Boolean val': 'fun f(s: String?) { val has = s != null; if (has) s¡.length }',
  'a Boolean val about a variable that changes':
    'fun f() { var s = readlnOrNull(); val has = s != null; s = readlnOrNull(); if (has) s!!.length }',
  'inside a lambda': 'fun f(s: String?) { if (s != null) Runnable { s¡.length } }',
  'out of a lambda': 'fun f(s: String?) { synchronized(Any()) { s!!.length }; s!!.length }',
  'a variable that a closure assigns':
    'fun f(t: String?) { var s = t; Runnable { s = null }; if (s != null) s!!.length }',
  'a closure over a variable that changes later':
    'fun f(t: String?) { var s = t; if (s != null) Runnable { s!!.length }; s = null }',
  'a variable that an inline lambda assigns':
    'fun f(t: String?) { var s = t; t.also { s = it }; if (s != null) s¡.length }',
  'a val property':
    'class A(val s: String?) { fun f(a: A) { if (s != null && a.s != null) this.s¡.length + a.s¡.length } }',
  'another instance': 'class A(val s: String?) { fun f(a: A) { if (s != null) a.s!!.length } }',
  'another implicit receiver':
    'class A(val s: String?) { fun f(a: A) { if (s != null) a.apply { s!!.length } } }',
  'a receiver that changes':
    'class A(val s: String?)\nfun f(b: A, c: A) { var a = b; a.s!!.length; a = c; a.s!!.length }',
  'a var property': 'class A(var s: String?) { fun f() { if (s != null) s!!.length } }',
  'an open property': 'open class A(open val s: String?) { fun f() { if (s != null) s!!.length } }',
  'a getter': 'class A { val s: String? get() = null; fun f() { if (s != null) s!!.length } }',
  'from one initializer to the next':
    'class A(s: String?) { val a: Int = s!!.length; init { s!!.length } }',
};
