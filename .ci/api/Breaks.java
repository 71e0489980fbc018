import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists what japicmp finds broken in the API, for sources or for binaries, and exits with 1 if
 * anything is. The arguments are the launcher's two build folders, the released one first.
 */
public final class Breaks {
  private static final String API = "dev\\.kofn(\\.(model|result|dependence))?\\.[^.]+";

  public static void main(String[] builds) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(libraries(builds[0]));
    options.setNewClassPath(libraries(builds[1]));
    List<JApiClass> types =
        new JarArchiveComparator(options)
            .compare(jar(builds[0]), jar(builds[1])).stream()
                .filter(type -> type.getFullyQualifiedName().matches(API))
                .filter(type -> type.getOldClass().isPresent())
                .toList();
    List<String> breaks = types.stream().flatMap(type -> breaks(type).stream()).toList();
    breaks.forEach(System.out::println);
    System.out.println(breaks.size() + " breaks in " + types.size() + " types");
    System.exit(breaks.isEmpty() && !types.isEmpty() ? 0 : 1);
  }

  private static List<String> breaks(JApiClass type) {
    String name = type.getFullyQualifiedName();
    List<String> breaks = new ArrayList<>(breaks(name, type));
    breaks.addAll(breaks(name, type.getSuperclass()));
    type.getInterfaces().forEach(parent -> breaks.addAll(breaks(name, parent)));
    type.getFields().forEach(field -> breaks.addAll(breaks(name + "." + field.getName(), field)));
    type.getMethods().stream()
        .filter(method -> method.getOldMethod().isPresent() || !wasSealed(type))
        .forEach(method -> breaks.addAll(breaks(name + "." + method.getName(), method)));
    if (!mayGainComponents(type)) {
      type.getConstructors().forEach(made -> breaks.addAll(breaks("new " + name, made)));
    }
    return breaks;
  }

  private static List<String> breaks(String name, JApiCompatibility element) {
    return element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> name + ": " + change.getType())
        .toList();
  }

  /** docs/java.md says so of the records of results. A lost component shows in its accessor. */
  private static boolean mayGainComponents(JApiClass type) {
    return type.getFullyQualifiedName().startsWith("dev.kofn.result.")
        && type.getSuperclass().getSuperclassOld().equals("java.lang.Record");
  }

  /** No user can have implemented a sealed type, so it may gain methods. */
  private static boolean wasSealed(JApiClass type) {
    return type.getOldClass()
        .map(old -> old.getClassFile().getAttribute("PermittedSubclasses"))
        .isPresent();
  }

  private static JApiCmpArchive jar(String build) {
    return new JApiCmpArchive(new File(build, "kofn.jar"), build);
  }

  private static List<String> libraries(String build) {
    return Stream.concat(
            Stream.of(new File(build, "kofn.jar")), Stream.of(new File(build, "lib").listFiles()))
        .map(File::getPath)
        .toList();
  }
}
