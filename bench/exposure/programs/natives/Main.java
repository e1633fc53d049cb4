package natives;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.util.Arrays;

public class Main {
    @Structure.FieldOrder({"quot", "rem"})
    public static class Division extends Structure implements Structure.ByValue {
        public int quot;
        public int rem;
    }

    public interface Order extends Callback {
        int invoke(Pointer a, Pointer b);
    }

    public interface C extends Library {
        C INSTANCE = Native.load(Platform.C_LIBRARY_NAME, C.class);

        Division div(int numerator, int denominator);

        String getenv(String name);

        void qsort(int[] values, long count, long size, Order order);
    }

    static String quoted(String text) {
        return "'" + text + "'";
    }

    public static void main(String[] args) {
        Division division = C.INSTANCE.div(7, 2);
        int[] values = {3, 1, 2};
        C.INSTANCE.qsort(values, 3, 4, (a, b) -> a.getInt(0) - b.getInt(0));
        System.out.println(division.quot + " " + division.rem + " " + Arrays.toString(values));
        System.out.println(quoted(C.INSTANCE.getenv("A_VARIABLE_THAT_IS_NOT_SET")));
    }
}
