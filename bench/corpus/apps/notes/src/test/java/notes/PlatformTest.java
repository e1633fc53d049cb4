package notes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import android.content.Context;
import android.util.AttributeSet;
import android.view.View;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.Test;

/**
 * Looks classes and members up as Android does, from names that only the XML holds. No Android code
 * can run on a plain JVM, so the tolerance of null is read from the class files.
 */
public class PlatformTest {
    private static List<String> find(String file, String regex) throws IOException {
        String xml = Files.readString(Path.of("src/main", file));
        return Pattern.compile(regex).matcher(xml).results().map(match -> match.group(1)).toList();
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name.startsWith(".") ? "notes" + name : name, false, PlatformTest.class.getClassLoader());
    }

    @Test
    public void theManifestsClassesCanBeMade() throws Exception {
        List<String> names = find("AndroidManifest.xml", "=\"((?:notes)?\\.[A-Z][\\w$]+)\"");
        assertEquals(5, names.size());
        for (String name : names) {
            assertTrue(name, Modifier.isPublic(load(name).getModifiers()));
            assertEquals(name, 0, load(name).getConstructor().getParameterCount());
        }
    }

    @Test
    public void theLayoutsViewsCanBeInflated() throws Exception {
        List<String> names = find("res/layout/notes.xml", "(?:<|class=\")(notes\\.[\\w$]+)");
        assertEquals(2, names.size());
        for (String name : names) {
            assertTakesNull(load(name).getConstructor(Context.class, AttributeSet.class), "attrs");
        }
    }

    @Test
    public void theLayoutsClickHandlersExist() throws Exception {
        List<String> names = find("res/layout/notes.xml", "onClick=\"(\\w+)\"");
        assertEquals(2, names.size());
        for (String name : names) {
            assertEquals(void.class, load(".NotesActivity").getMethod(name, View.class).getReturnType());
        }
    }

    @Test
    public void theCreatorIsAStaticField() throws Exception {
        long count = Arrays.stream(load(".Note").getFields())
                .filter(field -> field.getName().equals("CREATOR") && Modifier.isStatic(field.getModifiers()))
                .count();
        assertEquals(1, count);
    }

    @Test
    public void overridesTakeTheNullsThatThePlatformPasses() throws Exception {
        assertTakesNull(method(".NotesActivity", "onCreate"), "savedInstanceState");
        assertTakesNull(method(".NotesActivity", "onActivityResult"), "data");
        assertTakesNull(method(".NotesActivity", "onItemSelected"), "view");
        assertTakesNull(method(".NoteAdapter", "getView"), "convertView");
        assertTakesNull(method(".NoteFragment", "onCreateView"), "container");
        assertTakesNull(method(".NoteFragment", "onViewCreated"), "savedInstanceState");
        assertTakesNull(method(".SyncService", "onStartCommand"), "intent");
    }

    private static Executable method(String owner, String name) throws ClassNotFoundException {
        return Arrays.stream(load(owner).getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Kotlin checks a non-null parameter by a call that takes its name. */
    private static void assertTakesNull(Executable member, String parameter) {
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing, true);
        String[] arguments = {"-p", "-c", "-cp", "target/classes", member.getDeclaringClass().getName()};
        assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments));
        List<String> bodies = Arrays.stream(listing.toString().split("\\R\\R"))
                .filter(body -> body.contains(" " + member.getName() + "("))
                .toList();
        assertFalse(member.toString(), bodies.isEmpty());
        Pattern check = Pattern.compile("String " + parameter + "\\R.*checkNotNullParameter");
        assertFalse(member + " rejects null", bodies.stream().anyMatch(body -> check.matcher(body).find()));
    }
}
