import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.Types;
import javax.tools.*;

/**
 * Writes javac's view of every expression. Arguments: a file that lists the sources, the output
 * file, then options for javac. The notation must match describe.ts.
 */
public class DumpTypes extends TreePathScanner<Void, Void> {
  private final Trees trees;
  private final Types types;
  private final PrintWriter out;

  DumpTypes(JavacTask task, PrintWriter out) {
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.out = out;
  }

  public static void main(String[] args) throws IOException {
    List<Source> sources = Files.readAllLines(Path.of(args[0])).stream().map(Source::new).toList();
    List<String> options = Arrays.asList(args).subList(2, args.length);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    JavaFileManager files =
        new ForwardingJavaFileManager<>(javac.getStandardFileManager(null, null, null)) {
          @Override
          public Location getLocationForModule(Location location, JavaFileObject file)
              throws IOException {
            return super.getLocationForModule(location, onDisk(file));
          }

          @Override
          public boolean contains(Location location, FileObject file) throws IOException {
            return super.contains(location, onDisk(file));
          }

          private JavaFileObject onDisk(FileObject file) {
            return fileManager.getJavaFileObjects(Path.of(file.toUri())).iterator().next();
          }
        };
    JavacTask task = (JavacTask) javac.getTask(null, files, null, options, null, sources);
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    try (PrintWriter out = new PrintWriter(args[1], StandardCharsets.UTF_8)) {
      for (CompilationUnitTree unit : units) {
        out.print("#" + Path.of(unit.getSourceFile().toUri()) + "\n");
        new DumpTypes(task, out).scan(unit, null);
      }
    }
  }

  /** Has the line ends of ktify's SourceFile, so that offsets agree. */
  static class Source extends SimpleJavaFileObject {
    Source(String path) {
      super(Path.of(path).toUri(), Kind.SOURCE);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) throws IOException {
      byte[] bytes = Files.readAllBytes(Path.of(uri));
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  @Override
  public Void scan(Tree tree, Void unused) {
    if (tree instanceof ExpressionTree) dump(new TreePath(getCurrentPath(), tree));
    return super.scan(tree, unused);
  }

  private void dump(TreePath path) {
    Tree tree = path.getLeaf();
    long start = trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), tree);
    long end = trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), tree);
    TypeMirror type = trees.getTypeMirror(path);
    if (end < 0 || type == null || type.getKind() == TypeKind.EXECUTABLE) return;
    String range = start + ":" + end;
    String generic = generic(withoutCapture(type));
    out.print(String.join("\t", range, erased(type), member(path), constant(type), generic) + "\n");
  }

  private String erased(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> name(types.asElement(type));
      case UNION -> name(types.asElement(types.erasure(type)));
      case ARRAY -> erased(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> erased(((TypeVariable) type).getUpperBound());
      case INTERSECTION -> join(((IntersectionType) type).getBounds().stream().map(this::erased));
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private String generic(TypeMirror type) {
    switch (type.getKind()) {
      case DECLARED:
        List<String> args =
            ((DeclaredType) type).getTypeArguments().stream().map(this::generic).toList();
        return erased(type) + (args.isEmpty() ? "" : "<" + String.join(",", args) + ">");
      case ARRAY:
        return generic(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR:
        if (isCapture(type)) return generic(wildcardOf(type));
        return types.asElement(type).getSimpleName().toString();
      case INTERSECTION:
        return erased(type);
      case WILDCARD:
        WildcardType wildcard = (WildcardType) type;
        if (wildcard.getSuperBound() != null) return "? super " + generic(wildcard.getSuperBound());
        if (wildcard.getExtendsBound() == null) return "?";
        String bound = generic(wildcard.getExtendsBound());
        return bound.equals("java.lang.Object") ? "?" : "? extends " + bound;
      default:
        return erased(type);
    }
  }

  private boolean isCapture(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        && types.asElement(type).getSimpleName().toString().startsWith("<");
  }

  private TypeMirror withoutCapture(TypeMirror type) {
    return isCapture(type) ? withoutCapture(((TypeVariable) type).getUpperBound()) : type;
  }

  private static TypeMirror wildcardOf(TypeMirror capture) {
    try {
      return (TypeMirror) capture.getClass().getField("wildcard").get(capture);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String join(java.util.stream.Stream<String> parts) {
    return parts
        .filter(part -> !part.equals("java.lang.Object"))
        .sorted()
        .collect(Collectors.joining("&"));
  }

  private static String name(Element element) {
    TypeElement type = (TypeElement) element;
    if (type.getSimpleName().isEmpty()) return "<anonymous>";
    return type.getQualifiedName().toString();
  }

  private String member(TreePath path) {
    Element element = trees.getElement(path);
    if (element == null) return "";
    String owner = element.getEnclosingElement() instanceof TypeElement type ? name(type) : "";
    if (element.getKind().isField()) return owner + "." + element.getSimpleName();
    if (!(element instanceof ExecutableElement method)) return "";
    return method.getParameters().stream()
        .map(parameter -> erased(parameter.asType()))
        .collect(Collectors.joining(",", owner + "." + method.getSimpleName() + "(", ")"));
  }

  /** The tree API has no way to ask for the value of a constant expression. */
  private static String constant(TypeMirror type) {
    try {
      Class<?> internal = Class.forName("com.sun.tools.javac.code.Type");
      if (internal.getMethod("constValue").invoke(type) == null) return "";
      String text = (String) internal.getMethod("stringValue").invoke(type);
      return "#" + text.hashCode();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
