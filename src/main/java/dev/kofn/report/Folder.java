package dev.kofn.report;

import dev.kofn.support.Writing;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A folder of output. Each file is written whole or not at all. A list in the folder says which
 * files are kofn's, and no other is ever replaced.
 */
public final class Folder {

  private static final String LIST = ".kofn-files";

  private final Path root;
  private final Set<String> ours = new HashSet<>();
  private final Stems stems =
      new Stems(stem -> isForeign(stem + ".svg") || isForeign(stem + ".png"));

  public Folder(Path root) throws IOException {
    this.root = root;
    if (!Files.isDirectory(root)) {
      Files.createDirectories(root);
    }
    if (Files.exists(root.resolve(LIST))) {
      ours.addAll(Files.readAllLines(root.resolve(LIST)));
    }
  }

  /** Fails as writing these files would, and leaves the disk as it was. */
  static void check(Path root, List<String> names) throws IOException {
    Path wanted = root.toAbsolutePath();
    Path existing = wanted;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new FileAlreadyExistsException(existing.toString());
    }
    // Missing folders are tried under another name, since a second run may be making the real ones.
    Path trial = Files.createTempDirectory(existing, ".kofn");
    try {
      for (int i = existing.getNameCount(); i < wanted.getNameCount(); i++) {
        if (!wanted.getName(i).toString().matches("\\.\\.?")) {
          Files.delete(Files.createDirectory(trial.resolve(wanted.getName(i))));
        }
      }
    } finally {
      Files.delete(trial);
    }
    if (Files.isDirectory(root)) {
      new Folder(root).checkReplaceable(names);
    }
  }

  private void checkReplaceable(List<String> names) throws IOException {
    if (Files.exists(root.resolve(LIST)) && !Files.isWritable(root.resolve(LIST))) {
      throw new AccessDeniedException(LIST);
    }
    for (String name : names) {
      if (isForeign(name)) {
        throw foreign(name);
      }
    }
  }

  private boolean isForeign(String name) {
    File file = root.resolve(name).toFile();
    return file.isDirectory() || (!ours.contains(name) && file.length() > 0);
  }

  private static IOException foreign(String name) {
    return new IOException(
        name + " is there already and kofn did not write it; choose another folder");
  }

  /** Counts a file as kofn's from now on. */
  synchronized void adopt(String name) throws IOException {
    if (ours.add(name)) {
      Files.writeString(
          root.resolve(LIST), name + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  /** A safe start for file names, which no earlier call has given and no foreign chart has. */
  public String stem(String name, String kind) {
    return stems.next(name, kind);
  }

  public Path writeText(String name, Writing text) throws IOException {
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
    if (isForeign(name)) {
      if (Files.isRegularFile(file) && Files.mismatch(file, draft) < 0) {
        return file;
      }
      throw foreign(name);
    }
    adopt(name);
    return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
