import { expect, test } from 'vitest';
import { typeText } from '../../../src/java/model/type-text.js';
import { inMethod } from './harness.js';

const MEMBERS = `
  List<String> words; List<? extends Number> numbers; List raw; boolean flag; short small;
  static <T> T id(T value) { return value; }`;

test.each([
  ['List.of(new ArrayList<A>(), new HashSet<A>()).get(0).iterator()', 'Iterator<A>'],
  ['words.stream().map(w -> w.length()).toList()', 'List<Integer>'],
  ['words.stream().flatMap(w -> w.chars().boxed())', 'Stream<Integer>'],
  [
    'words.stream().collect(Collectors.groupingBy(w -> w.charAt(0), TreeMap::new, Collectors.counting()))',
    'TreeMap<Character, Long>',
  ],
  ['Map.of(1, words).entrySet().stream().map(Map.Entry::getValue)', 'Stream<List<String>>'],
  ['Comparator.comparing((String w) -> w.trim()).reversed()', 'Comparator<String>'],
  ['words.stream().toArray(String[]::new)', 'String[]'],
  ['new ArrayList<>(words)', 'ArrayList<String>'],
  ['Collections.emptyList()', 'List<Object>'],
  ['Collections.<A>emptyList()', 'List<A>'],
  ['numbers.get(0)', 'capture of ? extends Number'],
  ['words.getClass()', 'Class<capture of ? extends List>'],
  ['new int[0].clone()', 'int[]'],
  ['int.class', 'Class<Integer>'],
  ['(List<? super Object>) raw', 'List<Object>'],
  ['raw.iterator()', 'Iterator'],
  ['Collections.unmodifiableList(raw)', 'List'],
  ['flag ? 1 : small', 'short'],
  ["flag ? 'c' : small", 'int'],
  ['flag ? 1 : null', 'Integer'],
  ['flag ? (Integer) 1 : (Double) 2.0', 'double'],
  ['switch (small) { case 0 -> 1; default -> 2L; }', 'long'],
  ['small << 1L', 'int'],
])('alone, %s is %s', (expr, expected) => {
  expect(inMethod(`var v = ${expr};`, MEMBERS).type(expr)).toBe(expected);
});

test.each([
  ['List<Number> v = List.of(1);', 'List.of(1)', 'List<Number>'],
  ['List<A> v = id(id(new ArrayList<>()));', 'new ArrayList<>()', 'ArrayList<A>'],
  ['List<A> v = flag ? null : List.of();', 'List.of()', 'List<A>'],
  ['Set<A> v = switch (1) { default -> { yield Set.of(); } };', 'Set.of()', 'Set<A>'],
  ['long v = id(1);', 'id(1)', 'Integer'],
  ['words.sort(Comparator.comparing(w -> w.trim()));', 'w', 'String'],
  ['Function<A, Function<Long, Long>> v = id(a -> b -> b);', 'b', 'Long'],
  ['Consumer<? super File> v = file -> file.delete();', 'file', 'File'],
  ['Object v = (Runnable & Serializable) () -> {};', '() -> {}', 'Runnable & Serializable'],
  ['var v = numbers; v = null;', 'v', 'List<? extends Number>'],
  ['for (var n : numbers) n.intValue();', 'n', 'Number'],
  ['var v = new Object() { char c; }; v.c++;', 'v.c', 'char'],
  [
    'try { run(); } catch (EOFException | FileNotFoundException e) { throw e; }',
    'e',
    'IOException',
  ],
])('in %s, %s is %s', (statements, expr, expected) => {
  expect(inMethod(statements, MEMBERS).type(expr)).toBe(expected);
});

test('an anonymous diamond is inferred before its body is attributed', () => {
  const { type } = inMethod('List<String> v = new ArrayList<>() {{ get(0); }};');
  expect(type('get(0)')).toBe('String');
});

test.each([
  ['() -> {}', 'RuntimeException'],
  ['() -> new FileReader("")', 'FileNotFoundException'],
  ['() -> { try { new FileReader(""); } catch (IOException e) {} }', 'RuntimeException'],
  ['() -> { try (Reader r = null) {} }', 'IOException'],
])('%s throws %s', (lambda, expected) => {
  const { node } = inMethod(
    `call(${lambda});`,
    'interface Job<E extends Exception> { void go() throws E; } <E extends Exception> void call(Job<E> j) throws E {}',
  );
  expect(node('Call', `call(${lambda})`).resolved?.typeArgs.map(typeText)).toEqual([expected]);
});

test('the uses of a lambda parameter refer to its one symbol', () => {
  const { node } = inMethod('words.stream().map(w -> w);', MEMBERS);
  const { referent } = node('Name', 'w');
  const [parameter] = node('Lambda', 'w -> w').parameters;
  expect(referent?.kind === 'variable' && referent.symbol).toBe(parameter!.symbol);
});
