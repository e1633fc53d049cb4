package scripts;

import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

public class Main {
    public static class Console {
        public static final String[] LEVELS = {"info"};
        public int written;

        public void log(String text) { log(text, 1); }

        public void log(String text, int times) {
            written += times;
            System.out.println(text + " x" + times);
        }

        public Page open(String title) { return new Page(title); }
    }

    public static class Page {
        private final String title;

        Page(String title) { this.title = title; }

        public String heading(String prefix) { return prefix + title; }
    }

    public static void main(String[] args) {
        try (Context context = Context.enter()) {
            Scriptable scope = context.initStandardObjects();
            ScriptableObject.putProperty(scope, "console", Context.javaToJS(new Console(), scope));
            String script = "console.log(null); console.written += 5; console.log(console.LEVELS[0], console.written);"
                + "console.log(console.open('home').heading(null));";
            context.evaluateString(scope, script, "script", 1, null);
        }
    }
}
