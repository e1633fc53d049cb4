import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Base64;

/**
 * Runs many main classes in one JVM. The arguments are a time limit in seconds and the classes. For
 * each class it prints one line: its output, its failure and the failure's trace, each in Base64.
 */
public final class RunMains {
    private static final int MAX_OUTPUT_BYTES = 32 << 20;

    public static void main(String[] args) throws InterruptedException {
        var results = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        for (String name : Arrays.copyOfRange(args, 1, args.length)) {
            var output = new BoundedOutput();
            System.setOut(new PrintStream(output, true, UTF_8));
            String[] failure = {"", ""};
            Thread thread = new Thread(() -> runMain(name, failure), "main");
            thread.start();
            thread.join(Long.parseLong(args[0]) * 1000);
            boolean hangs = thread.isAlive();
            if (hangs) failure[0] = "timed out";
            results.println(encode(output.toString(UTF_8)) + " " + encode(failure[0]) + " " + encode(failure[1]));
            // A thread cannot be stopped, so the caller starts again with the classes that are left.
            if (hangs) break;
        }
        Runtime.getRuntime().halt(0);
    }

    private static void runMain(String name, String[] failure) {
        try {
            Method main = findMain(name);
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
        } catch (Throwable thrown) {
            Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
            var trace = new ByteArrayOutputStream();
            cause.printStackTrace(new PrintStream(trace, true, UTF_8));
            failure[0] = cause.getClass().getName();
            failure[1] = trace.toString(UTF_8);
        }
    }

    /** A class's {@code main} may have become a top-level function in Kotlin. */
    private static Method findMain(String name) throws ReflectiveOperationException {
        try {
            return Class.forName(name).getDeclaredMethod("main", String[].class);
        } catch (ClassNotFoundException | NoSuchMethodException e) {
            return Class.forName(name + "Kt").getDeclaredMethod("main", String[].class);
        }
    }

    private static String encode(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    private static final class BoundedOutput extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() < MAX_OUTPUT_BYTES) super.write(bytes, offset, length);
        }
    }
}
