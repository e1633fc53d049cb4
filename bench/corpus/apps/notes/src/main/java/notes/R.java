package notes;

/** Stands for the class that an Android build generates. */
public final class R {
    public static final class id {
        public static final int add = 1, badge = 2, heading = 3, input = 4, list = 5, pinned = 6;
        public static final int clear = 7, sync = 8;
    }

    public static final class layout {
        public static final int notes = 10, row = 11;
    }

    public static final class menu {
        public static final int notes = 20;
    }

    public static final class string {
        public static final int delete = 30, empty = 31, title = 32;
    }
}
