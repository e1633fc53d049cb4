import { describe, expect, it } from 'vitest';
import { singularOf } from '../../../src/convert/lombok/singular.js';
import { describeWithJdk, runCases } from '../../support/jvm.js';
import { convertAll, convertOne, refusalOf } from '../convert-text.js';

const kotlinOf = (java: string, options = {}) =>
  convertOne(`import lombok.*; import java.util.*; ${java}`, { idioms: true, ...options }).kotlin;
const configured = (...lines: string[]) => ({
  facts: { lombokConfig: new Map([['A.java', lines]]) },
});

describe('expanding Lombok', () => {
  it('makes a bare data class, unless the hash code can show', () => {
    const value = '@Value public class A { String name; int size; }';
    expect(kotlinOf(value).trim()).toBe('data class A(val name: String, val size: Int)');
    expect(kotlinOf(`${value} class B { Set<A> all; }`)).toContain('result * 59 + name.hashCode()');
    expect(kotlinOf(value, { keepApi: true })).toContain('* 59');
  });

  it('gives a builder a toString only where code could print it', () => {
    const built = (use: string) =>
      kotlinOf(`@Builder public class A { int size; Object f() { return ${use}; } }`);
    expect(built('A.builder().size(1).build()')).not.toContain('toString');
    expect(built('A.builder().size(1)')).toContain('"A.ABuilder(size=$size)"');
  });

  it('completes a builder class that is partly written', () => {
    const kotlin = kotlinOf(`@Builder public class A {
      int a, b;
      public static class ABuilder { public ABuilder a(int a) { this.a = a * 2; return this; } }
    }`);
    expect(kotlin.match(/class ABuilder|fun [ab]\(/g)).toEqual([
      'class ABuilder',
      'fun a(',
      'fun b(',
    ]);
  });

  it.each([
    ['entries', 'entry'],
    ['addresses', 'address'],
    ['keys', 'key'],
    ['oldChildren', 'oldChild'],
    ['status', undefined],
  ])('finds the singular of %s', (plural, singular) => {
    expect(singularOf(plural)).toBe(singular);
  });

  it('follows lombok.config', () => {
    const config = configured(
      'lombok.accessors.chain = true',
      'lombok.copyableAnnotations += a.Named',
    );
    const kotlin = kotlinOf(
      '@Setter @AllArgsConstructor public class A { @a.Named private int size; }',
      config,
    );
    expect(kotlin).toContain('fun setSize(@a.Named size: Int): A');
    expect(kotlin).toContain('@param:a.Named');
  });

  it('refuses a setting that it does not follow', () => {
    const config = configured('lombok.fieldDefaults.defaultFinal = true');
    expect(refusalOf('@lombok.Getter class A {}', config).message).toContain('lombok.config sets');
  });

  it('keeps a comment on an annotation that goes', () => {
    expect(kotlinOf('@Getter // for the view\npublic class A { int size; }')).toContain(
      '// for the view',
    );
  });

  it('says when Kotlin needs the members of a class that stays Java', () => {
    const context = { 'B.java': '@lombok.Getter class B { private int size; }' };
    const { notes } = convertOne('class A { int f(B b) { return b.getSize(); } }', { context });
    expect(notes[0].message).toContain('Lombok plugin');
  });

  it('leaves a file as Java for a Lombok annotation that it cannot expand', () => {
    const error = refusalOf('import lombok.Locked;\nclass A {\n@Locked Object o = null; }');
    expect(error).toMatchObject({ line: 3, message: "Lombok's @Locked cannot be converted." });
  });

  it('resolves the members that Lombok gives a context class', () => {
    const context = { 'B.java': '@lombok.Getter class B { private int size; }' };
    const { kotlin } = convertOne('class A { long f(B b) { return b.getSize(); } }', { context });
    expect(kotlin).toContain('b.getSize().toLong()');
  });
});

describeWithJdk('Lombok', () => {
  it.each([false, true])('gives the values that Lombok gives (idioms: %s)', async (idioms) => {
    const [file] = convertAll(
      {
        'Shop.java': `
          import java.util.List;
          import lombok.*;
          public class Shop {
            @Data static class Item { private final String name; private int stock; private boolean active; }
            @Value @Builder(toBuilder = true) static class Order { @NonNull String id; @Builder.Default int count = 1; }
            @Getter @RequiredArgsConstructor enum Size { SMALL(1); private final int weight; }
            @Getter @ToString static class Cart {
              private final List<String> items;
              @Builder Cart(@Singular List<String> items) { this.items = items; }
            }
            public static void main(String[] args) {
              val item = new Item("a");
              item.setStock(2);
              System.out.println(item + " " + item.isActive() + " " + item.hashCode());
              Order order = Order.builder().id("x").build();
              System.out.println(order + " " + order.equals(order.toBuilder().build()) + " " + Size.SMALL.getWeight());
              System.out.println(Cart.builder().item("a").items(List.of("b")).build());
              try { Order.builder().build(); } catch (RuntimeException e) { System.out.println("no id"); }
            }
          }`,
      },
      { idioms },
    ).files;
    if (file.status !== 'converted') throw new Error(JSON.stringify(file));
    const [{ errors, run }] = await runCases([
      { files: { 'Shop.kt': file.kotlin }, mainClass: 'Shop' },
    ]);
    expect(errors, file.kotlin).toEqual([]);
    const hash = ((1 * 59 + 2) * 59 + 97) * 59 + 'a'.charCodeAt(0);
    expect(run?.stdout.trim().split('\n')).toEqual([
      `Shop.Item(name=a, stock=2, active=false) false ${hash}`,
      'Shop.Order(id=x, count=1) true 1',
      'Shop.Cart(items=[a, b])',
      'no id',
    ]);
  });
});
