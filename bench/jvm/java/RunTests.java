import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs JUnit classes one by one. The arguments are the file of class names, the file for results, a
 * regex of the {@code Class#method} names to leave out, and one test's time limit in seconds.
 *
 * <p>A result is a line with tabs: status, name, unique id, milliseconds, and the trace in Base64.
 * A line {@code CLASS} marks the start of each class, so that the caller can go on after a crash.
 */
public final class RunTests implements TestExecutionListener {
    private final PrintStream results;
    private volatile TestIdentifier current;
    private volatile String currentClass;
    private volatile long startedAt = System.currentTimeMillis();

    private RunTests(PrintStream results) {
        this.results = results;
    }

    public static void main(String[] args) throws IOException {
        var listener = new RunTests(new PrintStream(args[1], UTF_8));
        Pattern excluded = Pattern.compile(args[2]);
        PostDiscoveryFilter filter = test ->
                FilterResult.includedIf(!excluded.matcher(nameOf(test.getSource().orElse(null), "")).find());
        listener.watch(Thread.currentThread(), Long.parseLong(args[3]) * 1000);
        Launcher launcher = LauncherFactory.create();
        for (String name : Files.readAllLines(Path.of(args[0]))) {
            listener.startClass(name);
            try {
                var request = LauncherDiscoveryRequestBuilder.request()
                        .selectors(DiscoverySelectors.selectClass(name))
                        .filters(filter);
                launcher.execute(request.build(), listener);
            } catch (RuntimeException | Error thrown) {
                listener.record("FAILED", null, thrown);
            }
        }
        listener.results.println("END");
        Runtime.getRuntime().halt(0);
    }

    private void startClass(String name) {
        current = null;
        currentClass = name;
        startedAt = System.currentTimeMillis();
        results.println("CLASS");
    }

    private void watch(Thread tests, long limitMillis) {
        Thread watchdog = new Thread(() -> {
            while (System.currentTimeMillis() - startedAt < limitMillis) {
                LockSupport.parkNanos(1_000_000_000L);
            }
            var timeout = new TimeoutException("still running after " + limitMillis + " ms");
            timeout.setStackTrace(tests.getStackTrace());
            record("FAILED", current, timeout);
            Runtime.getRuntime().halt(1);
        });
        watchdog.setDaemon(true);
        watchdog.start();
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        current = test;
        startedAt = System.currentTimeMillis();
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() || result.getStatus() == TestExecutionResult.Status.FAILED) {
            record(result.getStatus().name(), test, result.getThrowable().orElse(null));
        }
    }

    private void record(String status, TestIdentifier test, Throwable thrown) {
        var trace = new StringWriter();
        if (thrown != null) thrown.printStackTrace(new PrintWriter(trace));
        results.println(String.join(
                "\t",
                status,
                nameOf(test == null ? null : test.getSource().orElse(null), currentClass),
                test == null ? currentClass : test.getUniqueId().replaceAll("\\s", " "),
                String.valueOf(System.currentTimeMillis() - startedAt),
                Base64.getEncoder().encodeToString(trace.toString().getBytes(UTF_8))));
    }

    private static String nameOf(TestSource source, String fallback) {
        return source instanceof MethodSource method ? method.getClassName() + "#" + method.getMethodName() : fallback;
    }
}
