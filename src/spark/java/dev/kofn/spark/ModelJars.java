package dev.kofn.spark;

import dev.kofn.study.estimate.OwnModels;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The code of the user's own models as jars, which is all that Spark can hand to executors. */
final class ModelJars {
  private ModelJars() {}

  /** Temporary jars with the models' classes, and with KOFN_CLASSPATH for what those need. */
  static List<Path> of(OwnModels models) throws IOException {
    if (models.code().isEmpty()) {
      return List.of();
    }
    Set<Path> sources = new LinkedHashSet<>(models.code());
    for (String entry :
        System.getenv().getOrDefault("KOFN_CLASSPATH", "").split(File.pathSeparator, -1)) {
      sources.addAll(expanded(entry));
    }
    List<Path> jars = new ArrayList<>();
    for (Path source : sources) {
      // Spark refuses two jars of one name, so each gets a new one.
      Path jar = Files.createTempFile("kofn-models", ".jar");
      jar.toFile().deleteOnExit();
      if (Files.isDirectory(source)) {
        pack(source, jar);
      } else {
        Files.copy(source, jar, StandardCopyOption.REPLACE_EXISTING);
      }
      jars.add(jar);
    }
    return jars;
  }

  /** What an entry of a class path stands for; a last * means the jars of a folder. */
  private static List<Path> expanded(String entry) throws IOException {
    boolean wildcard = entry.endsWith("*");
    Path path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry);
    if (entry.isEmpty() || !Files.exists(path)) {
      return List.of();
    }
    if (!wildcard) {
      return List.of(path.toRealPath());
    }
    try (Stream<Path> files = Files.list(path.toRealPath())) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** Takes classes and the resources of their packages, since the folder may hold much else. */
  private static void pack(Path folder, Path jar) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).map(folder::relativize).toList();
    }
    Set<Path> packages =
        files.stream()
            .filter(ModelJars::isClass)
            .flatMap(file -> Stream.ofNullable(file.getParent()))
            .collect(Collectors.toSet());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Path file : files) {
        if (isClass(file) || packages.contains(file.getParent())) {
          out.putNextEntry(new JarEntry(file.toString().replace(File.separatorChar, '/')));
          Files.copy(folder.resolve(file), out);
        }
      }
    }
  }

  private static boolean isClass(Path file) {
    return file.toString().endsWith(".class");
  }
}
