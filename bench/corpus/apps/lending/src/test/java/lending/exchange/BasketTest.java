package lending.exchange;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collection;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.TestName;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class BasketTest {
    @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();
    private static File file;

    @Rule public TestName name = new TestName();

    @Parameterized.Parameter(0)
    public String owner;

    @Parameterized.Parameter(1)
    public int count;

    private Basket basket;

    @Parameterized.Parameters
    public static Collection<Object[]> getOwners() {
        return Arrays.asList(new Object[][] {{"Ann", 1}, {null, 3}});
    }

    @BeforeClass
    public static void createFile() throws IOException {
        file = FOLDER.newFile();
    }

    @AfterClass
    public static void deleteFile() {
        assertTrue(file.delete());
    }

    @Before
    public void fill() {
        basket = new Basket(owner);
        for (int i = 0; i < count; i++) {
            basket.add("978-" + i);
        }
    }

    @Test
    public void survivesSerialization() throws Exception {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file.toPath()))) {
            out.writeObject(basket);
        }
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file.toPath()))) {
            Basket copy = (Basket) in.readObject();
            assertEquals(owner, copy.getOwner());
            assertEquals(count < 3, copy.isOpen());
            assertEquals("restored", copy.journal());
        }
    }

    @Test
    public void keepsItsSerializedForm() {
        ObjectStreamClass form = ObjectStreamClass.lookup(Basket.class);
        assertEquals(42L, form.getSerialVersionUID());
        assertEquals(
                "[Z open, Ljava/util/ArrayList; isbns, Ljava/lang/Integer; limit, Ljava/lang/String; mOwner]",
                Arrays.toString(form.getFields()));
        assertTrue(name.getMethodName().startsWith("keeps"));
    }
}
