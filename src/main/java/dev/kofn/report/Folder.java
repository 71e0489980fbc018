package dev.kofn.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A folder of output. Each file is written whole or not at all. A list in the folder says which
 * files are kofn's, and no other is ever replaced.
 */
final class Folder {
  private static final int LONGEST_STEM = 40;

  private static final String LIST = ".kofn-files";

  private final Path root;
  private final Set<String> ours = new HashSet<>();
  private final Set<String> stems = ConcurrentHashMap.newKeySet();

  Folder(Path root) throws IOException {
    this.root = root;
    if (!Files.isDirectory(root)) {
      Files.createDirectories(root);
    }
    if (Files.exists(root.resolve(LIST))) {
      ours.addAll(Files.readAllLines(root.resolve(LIST)));
    }
  }

  /** A safe start for file names, which no earlier call has given. */
  String stem(String name, String kind) {
    // Only ASCII is a valid file name under every locale and on every file system.
    String letters =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String safe =
        letters.substring(0, Math.min(letters.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
    String first = name.isEmpty() ? kind : (safe.isEmpty() ? "scenario" : safe) + "-" + kind;
    String stem = first;
    for (int number = 2; !stems.add(stem); number++) {
      stem = first + "-" + number;
    }
    return stem;
  }

  Path writeText(String name, Text text) throws IOException {
    return write(
        name,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          text.writeTo(writer);
          writer.flush();
        });
  }

  Path write(String name, Content content) throws IOException {
    Path draft = root.resolve("." + name + "." + Long.toHexString(System.nanoTime()) + ".tmp");
    OutputStream created = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    try {
      try (OutputStream out = created) {
        content.writeTo(out);
      }
      return replace(name, draft);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private synchronized Path replace(String name, Path draft) throws IOException {
    Path file = root.resolve(name);
    if (!ours.contains(name)) {
      if (Files.exists(file) && Files.size(file) > 0) {
        if (Files.mismatch(file, draft) < 0) {
          return file;
        }
        throw new IOException(
            name + " is there already and kofn did not write it; choose another folder");
      }
      Files.writeString(
          root.resolve(LIST), name + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      ours.add(name);
    }
    return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  interface Text {
    void writeTo(Writer out) throws IOException;
  }
}
