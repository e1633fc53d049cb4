import { describe, expect, it } from 'vitest';
import { describeWithJdk, runCases } from '../support/jvm.js';
import { convertAll, convertOne, refusalOf } from './convert-text.js';

describe('with no classpath', () => {
  it('keeps the nulls that Android passes, and sets fields late', () => {
    const { kotlin } = convertOne(`
      import android.app.Activity;
      import android.os.Bundle;
      import android.view.Menu;
      import android.widget.TextView;
      public class A extends Activity {
        private TextView title;
        @Override protected void onCreate(Bundle state) { super.onCreate(state); title = findViewById(1); }
        @Override public boolean onCreateOptionsMenu(Menu menu) { title.setText("x"); return true; }
      }`);
    expect(kotlin).toContain('private lateinit var title: TextView');
    expect(kotlin).toContain('override fun onCreate(state: Bundle?)');
    expect(kotlin).toContain('onCreateOptionsMenu(menu: Menu)');
  });

  it('gives JUnit the JVM shapes that it looks for', () => {
    const { kotlin } = convertOne(`
      import org.junit.BeforeClass;
      import org.junit.Rule;
      import org.junit.rules.TemporaryFolder;
      import org.mockito.Mock;
      public class A {
        @Rule public final TemporaryFolder folder = new TemporaryFolder();
        @Mock private Runnable task;
        @BeforeClass public static void prepare() {}
      }`);
    expect(kotlin).toMatch(/@Rule\s+@JvmField\s+val folder/);
    expect(kotlin).toMatch(/@BeforeClass\s+@JvmStatic\s+fun prepare/);
    expect(kotlin).toContain('lateinit var task: Runnable');
  });

  it('keeps proxied classes open, and only those', () => {
    const service = (from: string) =>
      convertOne(
        `import ${from}.Transactional; public class A { @Transactional public void save() {} }`,
      ).kotlin;
    expect(service('org.springframework.transaction.annotation')).toMatch(
      /open class A[^]*open fun save/,
    );
    expect(service('com.example')).not.toContain('open');
  });

  it('lets a serializer leave fields out', () => {
    const { kotlin } = convertOne(`
      import com.google.gson.annotations.SerializedName;
      public class A { @SerializedName("n") private final String name; A(String name) { this.name = name; } }`);
    expect(kotlin).toContain('val name: String?');
  });

  it('leaves a file as Java for a Lombok annotation that it cannot expand', () => {
    const error = refusalOf(
      'import lombok.Cleanup;\nclass A { void f() {\n@Cleanup Object o = null; } }',
    );
    expect(error).toMatchObject({ line: 3, message: "Lombok's @Cleanup cannot be converted." });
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
          import lombok.*;
          public class Shop {
            @Data static class Item { private final String name; private int stock; private boolean active; }
            @Value @Builder(toBuilder = true) static class Order { @NonNull String id; @Builder.Default int count = 1; }
            @Getter @RequiredArgsConstructor enum Size { SMALL(1); private final int weight; }
            public static void main(String[] args) {
              val item = new Item("a");
              item.setStock(2);
              System.out.println(item + " " + item.isActive() + " " + item.hashCode());
              Order order = Order.builder().id("x").build();
              System.out.println(order + " " + order.equals(order.toBuilder().build()) + " " + Size.SMALL.getWeight());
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
      'no id',
    ]);
  });
});
