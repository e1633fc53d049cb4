import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.reflect.*;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/** Prints what reflection sees of each class in a folder: a line of tab-separated columns a declaration. */
public class DumpShapes {
    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : args[1].split(File.pathSeparator)) urls.add(Path.of(entry).toUri().toURL());
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().matches(".*(?<!-info)\\.class")).toList();
        }
        for (Path file : files) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
            try {
                dump(Class.forName(name.replaceAll("\\.class$", ""), false, loader));
            } catch (LinkageError | TypeNotPresentException e) {
                System.err.println(name + ": " + e);
            }
        }
        // A static initializer that ran for a serial version may have started a thread.
        System.exit(0);
    }

    static void dump(Class<?> type) {
        print(type.getName(), type.getModifiers(), "", "", "", annotations(type.getDeclaredAnnotations()), serialVersion(type));
        for (Field field : type.getDeclaredFields()) {
            if (field.isSynthetic()) continue;
            print(type.getName() + "." + field.getName(), field.getModifiers(), field.getType().getTypeName(),
                field.getGenericType().getTypeName(), "", annotations(field.getDeclaredAnnotations()), "");
        }
        for (Method method : type.getDeclaredMethods()) dump(method, method.getName(), method.getReturnType(), method.getGenericReturnType());
        for (Constructor<?> constructor : type.getDeclaredConstructors()) dump(constructor, "<init>", void.class, void.class);
    }

    static void dump(Executable member, String name, Class<?> result, Type genericResult) {
        if (member.isSynthetic()) return;
        Class<?> owner = member.getDeclaringClass();
        boolean isInner = owner.isMemberClass() && !Modifier.isStatic(owner.getModifiers());
        int implicit = member instanceof Method ? 0 : owner.isEnum() ? 2 : isInner ? 1 : 0;
        StringBuilder annotations = new StringBuilder(annotations(member.getDeclaredAnnotations()));
        Annotation[][] ofParameters = member.getParameterAnnotations();
        for (int i = 0; i < ofParameters.length; i++) {
            for (Annotation each : ofParameters[i]) annotations.append(" " + i + ":" + each.annotationType().getName());
        }
        print(owner.getName() + "." + name + "(" + names(Arrays.stream(member.getParameterTypes()).skip(implicit)) + ")",
            member.getModifiers(), result.getTypeName(),
            genericResult.getTypeName() + "(" + names(Arrays.stream(member.getGenericParameterTypes())) + ")",
            names(Arrays.stream(member.getExceptionTypes()).filter(DumpShapes::isChecked)), annotations.toString(), "");
    }

    static boolean isChecked(Class<?> type) {
        return !RuntimeException.class.isAssignableFrom(type) && !Error.class.isAssignableFrom(type);
    }

    static String serialVersion(Class<?> type) {
        try {
            java.io.ObjectStreamClass stored = java.io.ObjectStreamClass.lookup(type);
            return stored == null ? "" : String.valueOf(stored.getSerialVersionUID());
        } catch (LinkageError e) {
            return "";
        }
    }

    static String names(Stream<? extends Type> types) {
        return types.map(Type::getTypeName).collect(Collectors.joining(","));
    }

    static String annotations(Annotation[] all) {
        return Arrays.stream(all).map(each -> each.annotationType().getName()).collect(Collectors.joining(" "));
    }

    static void print(String name, int modifiers, String... columns) {
        System.out.println("shape\t" + name + "\t" + Modifier.toString(modifiers) + "\t" + String.join("\t", columns));
    }
}
