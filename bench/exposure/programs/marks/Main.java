package marks;

import java.io.Serializable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** An annotation that exposes nothing, on each kind of declaration that some rule merges or removes. */
public class Main {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Mark {
    }

    public static final class Point {
        @Mark private final int x;
        private final int y;

        @Mark public Point(int x, @Mark int y) { this.x = x; this.y = y; }

        public int getX() { return x; }
        @Mark public int getY() { return y; }
        @Mark @Override public boolean equals(Object o) { return o instanceof Point p && x == p.x && y == p.y; }
        @Mark @Override public int hashCode() { return 31 * x + y; }
        @Mark @Override public String toString() { return "Point(x=" + x + ", y=" + y + ")"; }
    }

    public static class Door {
        @Mark public static final int WIDTH = 3;
        @Mark private String mColour = "red";
        @Mark private List<String> keys;
        private int size;

        @Mark public Door() { this(1); }
        public Door(@Mark int size) { this.size = size; }

        @Mark public String getColour() { return mColour; }
        @Mark public void setColour(@Mark String colour) { mColour = colour; }
        @Mark public List<String> getKeys() { if (keys == null) keys = new ArrayList<>(); return keys; }
        @Mark private int getSize() { return size; }
        @Mark public void open() { open(getSize()); }
        public void open(@Mark int angle) { System.out.println(angle); }
        @Mark public String getURL() { return "u"; }
        @Mark static String shout(@Mark String text) { return text + "!"; }
    }

    public static final class Registry {
        @Mark private static final Registry INSTANCE = new Registry();

        @Mark private Registry() { }

        @Mark public static Registry getInstance() { return INSTANCE; }
        public int count() { return 0; }
    }

    public static final class Texts {
        @Mark private Texts() { }

        @Mark public static int twice(@Mark String text) { return 2 * text.length(); }
    }

    interface Source {
        @Mark String read(@Mark int count);
    }

    static class Relay implements Source {
        private final Source source;

        Relay(Source source) { this.source = source; }

        @Mark @Override public String read(int count) { return source.read(count); }
    }

    public record Span(@Mark int from, int to) {
    }

    enum Side { @Mark LEFT, RIGHT }

    static class Hidden implements Serializable {
        protected transient volatile int count;

        public void reset() { assert count >= 0; }
    }

    public static class Stored extends Hidden implements Comparable<Stored>, Supplier<String> {
        static final List<String> ALL = new ArrayList<>();
        private long[][] grid;

        protected Stored(String... names) { }

        @Override public synchronized int compareTo(Stored other) { return 0; }
        @Override public String get() { return Objects.toString(grid); }
    }

    public static void main(String[] args) throws Exception {
        Door door = new Door();
        door.setColour("blue");
        door.open();
        Supplier<String> marked = new Supplier<>() {
            @Mark @Override public String get() { return Door.shout(door.getColour()); }
        };
        System.out.println(marked.get() + marked.getClass().getMethod("get").getAnnotations().length);
        System.out.println(new Point(1, 2) + " " + door.getKeys() + Registry.getInstance().count() + Texts.twice("a"));
        System.out.println(new Relay(count -> "x").read(1) + new Span(1, 2) + Side.LEFT);
    }
}
