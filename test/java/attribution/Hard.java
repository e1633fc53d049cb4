import static java.util.Comparator.*;
import static java.util.stream.Collectors.*;

import java.io.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

/** Corners of typing. The test compares every expression here with javac. */
class Hard<X extends Number & Comparable<X>> {
  record Pair<A, B>(A first, B second) {
    static <A, B> Pair<A, B> of(A first, B second) {
      return new Pair<>(first, second);
    }
  }

  record Person(String name, int age, List<String> tags) {}

  enum Op implements IntBinaryOperator {
    PLUS(Integer::sum) {},
    MAX((a, b) -> a > b ? a : b);

    final IntBinaryOperator body;

    Op(IntBinaryOperator body) {
      this.body = body;
    }

    public int applyAsInt(int a, int b) {
      return body.applyAsInt(a, b);
    }
  }

  abstract static class Builder<B extends Builder<B>> {
    abstract B self();
  }

  class Inner<Y> {
    Inner() {}

    <Z extends Y> Inner(Z seed, X other) {}

    Pair<X, Y> pair;
  }

  class Sub extends Inner<String> {
    Sub(Hard<X> outer) {
      outer.super("", null);
      pair.first().intValue();
      Hard.this.x.compareTo(x);
    }
  }

  interface Generic {
    <T> T apply(T value);
  }

  X x;
  boolean flag;
  List<Person> people;
  List<? extends Number> numbers;
  Map<String, ? extends List<? extends CharSequence>> nested;
  List<? super Integer> sink;

  static <T> T id(T value) {
    return value;
  }

  static <T> T pick(T a, T b) {
    return a;
  }

  static <T, R> R with(T value, Function<? super T, ? extends R> body) {
    return body.apply(value);
  }

  static <A, B, C> Function<A, C> then(Function<B, C> second, Function<A, B> first) {
    return a -> second.apply(first.apply(a));
  }

  static <T extends Comparable<? super T>> T largest(Collection<? extends T> values) {
    return values.stream().map(value -> (T) value).max(naturalOrder()).get();
  }

  static <T, C extends Collection<T>> C fill(Supplier<C> factory, T value) {
    return factory.get();
  }

  void streams() {
    var byAge = people.stream().collect(groupingBy(Person::age, TreeMap::new, mapping(Person::name, toSet())));
    byAge.firstEntry().getValue().forEach(System.out::println);
    people.stream()
        .collect(toMap(Person::name, p -> p, (a, b) -> a, LinkedHashMap::new))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Person>comparingByKey().reversed())
        .flatMap(e -> e.getValue().tags().stream().map(t -> Pair.of(t, e.getKey())))
        .collect(groupingBy(Pair::first, collectingAndThen(counting(), Long::intValue)))
        .forEach((tag, count) -> System.out.println(tag.length() + count));
    people.sort(comparing(Person::name, nullsFirst(reverseOrder())).thenComparing(p -> p.age()).thenComparingInt(Person::age));
    people.stream().collect(teeing(summingInt(Person::age), counting(), (sum, n) -> sum / (double) n)).isNaN();
    people.stream().collect(partitioningBy(p -> p.age() > 1, flatMapping(p -> p.tags().stream(), toCollection(TreeSet::new)))).get(true).first();
    people.stream().collect(ArrayList::new, ArrayList::add, ArrayList::addAll).size();
    people.stream().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append).length();
    people.stream().reduce(0, (sum, p) -> sum + p.age(), Integer::sum).longValue();
    people.stream().map(p -> new Object() { int age = p.age(); }).filter(o -> o.age > 0).mapToInt(o -> o.age).sum();
    people.stream().map(p -> flag ? Optional.of(p) : Optional.<Person>empty()).flatMap(Optional::stream).count();
    people.stream().map(p -> { if (flag) return List.of(p); return new ArrayList<Person>(); }).findAny().get().get(0);
    people.stream().map(Person::tags).map(ArrayList::new).map(Collections::unmodifiableList).toList();
    Stream.of(1, 2.0).map(Number::intValue).map(String::valueOf).map(StringBuilder::new).toList();
    Stream.<Supplier<String>>of(() -> "", this::toString).map(Supplier::get).collect(joining());
    Stream.iterate(new int[] {0, 1}, f -> new int[] {f[1], f[0] + f[1]}).map(int[]::clone).map(f -> f[0]);
    IntStream.range(0, 3).mapToObj(i -> Map.entry(i, i * 2L)).collect(toMap(Map.Entry::getValue, Map.Entry::getKey));
    Map<Boolean, Map<Integer, List<String>>> deep =
        people.stream().collect(partitioningBy(p -> flag, groupingBy(p -> p.age(), mapping(p -> p.name(), toList()))));
    deep.computeIfAbsent(true, k -> new HashMap<>()).computeIfAbsent(1, ArrayList::new).add("");
  }

  void futures(ExecutorService pool) {
    pool.submit(() -> people.size());
    pool.submit(() -> System.out.println());
    pool.submit(() -> { throw new IOException(); });
    pool.submit(() -> { while (true) {} });
    pool.submit(this::streams);
    pool.submit(people::size);
    CompletableFuture.supplyAsync(() -> people)
        .thenCompose(all -> CompletableFuture.completedFuture(all.get(0)))
        .thenCombine(CompletableFuture.completedFuture(1), Pair::new)
        .handle((pair, error) -> error == null ? pair.first().name() : null)
        .thenApply(String::length);
    Optional.of("").map(Optional::of).orElseGet(Optional::empty).orElseThrow(IllegalStateException::new);
  }

  void unbounded(List<Builder<?>> builders) {}

  void wildcards(Builder<?> builder, Class<? extends Enum<?>> type, Comparator<? super String> order) {
    builder.self().self();
    type.getEnumConstants()[0].getDeclaringClass().getEnumConstants();
    numbers.stream().map(n -> n).filter(Objects::nonNull).mapToInt(Number::intValue);
    nested.forEach((key, list) -> list.forEach(text -> text.length()));
    for (var entry : nested.entrySet()) entry.getValue().get(0).charAt(0);
    new ArrayList<>(numbers).get(0).intValue();
    new TreeSet<>(order).first();
    id(numbers).get(0);
    pick(numbers, sink).get(0);
    pick(new int[0], new long[0]);
    pick(new String[0], new StringBuilder[0])[0].length();
    pick(x, 1).intValue();
    pick(List.of(1), Set.of("")).iterator();
    sink.add(id(1));
    Stream.of(1).map(n -> flag ? Op.PLUS : TimeUnit.DAYS).toList();
    unbounded(new ArrayList<Builder<? extends Builder<?>>>());
    pick(1, "").toString();
    Collections.copy(sink, List.of(1));
    Comparator<? super Integer> explicit = (Number a, Number b) -> 0;
    Function<? super String, ? extends Number> implicit = s -> s.length();
    List<Class<?>> classes = Arrays.asList(String.class, getClass(), type);
    Optional.of(type).map(Class::getEnumConstants).map(Arrays::asList);
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  void raw(List list, Class type, Hard hard, Comparable key) {
    Enum.valueOf(type, "").name();
    Collections.max(list).hashCode();
    largest(list).compareTo(null);
    List<String> strings = id(list);
    new ArrayList<>(list).get(0);
    hard.people.get(0);
    hard.x.intValue();
    hard.new Inner().pair.first();
    list.stream().map(o -> o.toString()).collect(toList());
    Stream.of(key).findAny();
    people.toArray((Person[]) list.toArray(new Person[0]));
    Optional.of(1).map((Function) null).get();
  }

  void inference() {
    Function<String, Integer> composed = then(b -> b.intValue(), a -> (long) a.length());
    with("", s -> with(s.length(), n -> with(n * 2L, m -> List.of(s.isEmpty(), m > n)))).get(0);
    fill(ArrayDeque::new, "").peekFirst();
    Set<Number> set = fill(HashSet::new, 1);
    Supplier<Supplier<List<String>>> curried = id(() -> () -> new ArrayList<>());
    Runnable either = flag ? () -> {} : this::streams;
    Generic generic = Hard::id;
    double widened = id(id(1));
    int sum = id(1) + id('c') + pick(1, 2);
    Object mixed = flag ? id(1) : 2.0;
    String.valueOf(id("")).concat(String.valueOf(flag ? 1 : 'c'));
    new Inner<>("", x).pair.second().length();
    new Hard<Integer>().new Inner<Long>().pair.first().byteValue();
    Comparator<Person> anonymous =
        new Comparator<>() {
          public int compare(Person a, Person b) {
            return reversed().compare(a, b);
          }
        };
    Map<String, Function<Integer, List<Integer>>> table = Map.of("a", n -> List.of(n), "b", List::of);
    EnumSet.of(Op.PLUS).stream().collect(toMap(Function.identity(), Enum::name, (a, b) -> a, () -> new EnumMap<>(Op.class)));
    class Local<T> {
      X outer;
      T own;
    }
    new Local<String>().outer.compareTo(x);
  }

  Object operators(byte b, char c, Short s, Op op, Object o) {
    final int small = 10;
    var a = flag ? b : small;
    var d = flag ? c : 70000;
    var e = flag ? b : s;
    var f = flag ? null : 0L;
    var g = flag ? "" : 1;
    var h = switch (op) { case PLUS -> b; case MAX -> { yield c; } };
    long i = switch (c) { case 'a', small -> 1; default -> 2L; };
    int[][] grid = {{b, -c, ~s}, new int[s++]};
    b += 1.5;
    o += "" + (char) (small + 'a') + 1e10f + 100.0 + (byte) 300 + (small >>> 1L) + 1.0e-5 + Float.MIN_VALUE;
    return o instanceof String text && !text.isEmpty() ? text : grid[0].length;
  }
}
