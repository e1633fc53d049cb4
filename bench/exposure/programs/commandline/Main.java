package commandline;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

public class Main {
    static class Verbosity {
        @Option(names = "-v")
        boolean[] levels = new boolean[0];
    }

    static class Upper implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String value) {
            return value.toUpperCase();
        }
    }

    @Command(name = "pack")
    static class Pack implements Callable<Integer> {
        @Option(names = "--level")
        private int level = 3;
        @Option(names = "--limit")
        private Integer limit;
        @Option(names = "--tag", converter = Upper.class)
        private String tag = "none";
        @Option(names = "--file")
        private List<String> files = new ArrayList<>();
        @Mixin
        private Verbosity verbosity;

        @Override
        public Integer call() {
            System.out.println(level + " " + limit + " " + tag + " " + files + " " + verbosity.levels.length);
            return 0;
        }

        @Command(name = "list")
        void list(@Option(names = "--max") Integer max, @Parameters(arity = "0..1") String prefix) {
            System.out.println("list " + max + " " + prefix);
        }
    }

    public static void main(String[] args) {
        System.out.println(new CommandLine(new Pack()).execute("-vv", "--level", "9", "--tag", "x", "--file", "a"));
        System.out.println(new CommandLine(new Pack()).execute("list"));
    }
}
