import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.jetbrains.kotlin.cli.common.messages.MessageRenderer;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;

/**
 * Keeps kotlinc and javac warm behind a Unix socket, and serves one request at a time. With no
 * argument it serves a single request from standard input.
 *
 * <p>A request is the tool's name and its arguments, one a line, and then an empty line. The answer
 * is the tool's messages, and then a line such as {@code exit 0}.
 */
public final class CompileServer {
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(15);
    private static final Duration REQUEST_LIMIT = Duration.ofMinutes(20);

    private static volatile Instant deadline = Instant.now().plus(IDLE_LIMIT);

    public static void main(String[] args) throws IOException {
        if (args.length == 0) {
            answer(readRequest(System.in), System.out);
        } else {
            serve(Path.of(args[0]));
        }
        System.exit(0);
    }

    private static void serve(Path socket) throws IOException {
        Path lockPath = Path.of(socket + ".lock");
        try (var lock = FileChannel.open(lockPath, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                var server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            if (lock.tryLock() == null) return;
            Files.deleteIfExists(socket);
            server.bind(UnixDomainSocketAddress.of(socket));
            startWatchdog(socket);
            while (true) {
                try (SocketChannel client = server.accept()) {
                    deadline = Instant.now().plus(REQUEST_LIMIT);
                    List<String> request = readRequest(Channels.newInputStream(client));
                    if (isWaiting(client)) answer(request, Channels.newOutputStream(client));
                } catch (IOException e) {
                    System.err.println("A client went away: " + e);
                }
                deadline = Instant.now().plus(IDLE_LIMIT);
            }
        }
    }

    /** A client that was interrupted in the queue should cost no compilation. */
    private static boolean isWaiting(SocketChannel client) throws IOException {
        client.configureBlocking(false);
        boolean isOpen = client.read(ByteBuffer.allocate(1)) >= 0;
        client.configureBlocking(true);
        return isOpen;
    }

    private static void startWatchdog(Path socket) {
        Thread watchdog = new Thread(() -> {
            try {
                while (Instant.now().isBefore(deadline) && Files.exists(socket)) Thread.sleep(1000);
                Files.deleteIfExists(socket);
            } catch (InterruptedException | IOException e) {
                e.printStackTrace();
            }
            Runtime.getRuntime().halt(0);
        });
        watchdog.setDaemon(true);
        watchdog.start();
    }

    private static List<String> readRequest(InputStream input) {
        var reader = new BufferedReader(new InputStreamReader(input, UTF_8));
        return reader.lines().takeWhile(line -> !line.isEmpty()).toList();
    }

    private static void answer(List<String> request, OutputStream output) throws IOException {
        var buffer = new ByteArrayOutputStream();
        var messages = new PrintStream(buffer, true, UTF_8);
        int status;
        try {
            List<String> args = request.subList(1, request.size());
            status = request.get(0).equals("kotlinc") ? kotlinc(args, messages) : javac(args, messages);
        } catch (RuntimeException | StackOverflowError e) {
            messages.print("exception: ");
            e.printStackTrace(messages);
            status = 2;
        }
        messages.print("\nexit " + status + "\n");
        buffer.writeTo(output);
        output.flush();
    }

    private static int kotlinc(List<String> args, PrintStream messages) {
        String[] arguments = args.toArray(String[]::new);
        return new K2JVMCompiler().exec(messages, MessageRenderer.PLAIN_FULL_PATHS, arguments).getCode();
    }

    private static int javac(List<String> args, PrintStream messages) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        List<String> options = args.stream().filter(arg -> !arg.endsWith(".java")).toList();
        List<String> sources = args.stream().filter(arg -> arg.endsWith(".java")).toList();
        try (var files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            var units = files.getJavaFileObjectsFromStrings(sources);
            var task = compiler.getTask(null, files, found -> print(found, messages), options, null, units);
            return task.call() ? 0 : 1;
        }
    }

    /** Prints an error in kotlinc's format. */
    private static void print(Diagnostic<? extends JavaFileObject> found, PrintStream messages) {
        if (found.getKind() != Diagnostic.Kind.ERROR) return;
        if (found.getSource() != null && found.getLineNumber() > 0) {
            messages.printf("%s:%d:%d: ", found.getSource().getName(), found.getLineNumber(), found.getColumnNumber());
        }
        String kind = found.getCode().replace("compiler.err.", "javac.");
        messages.printf("error: [%s] %s%n", kind, found.getMessage(Locale.ROOT));
    }
}
