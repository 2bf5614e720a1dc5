package dev.langbox.generator.build;

import dev.langbox.generator.GeneratedFile.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings the generated files on disk up to date, touching as little as it can.
 *
 * <p>A ledger lists the files of the last run, one a line: its kind, a space, and its path. Only
 * those, and what the build made of them, are ever deleted.
 *
 * @param sources the root of generated Java sources
 * @param resources the root of generated resources
 * @param classes where the build compiles the one and copies the other, unless it clears stale
 *     files from there itself
 * @param ledger the ledger's file
 */
record Outputs(Path sources, Path resources, Optional<Path> classes, Path ledger) {
  private static final Pattern LINE = Pattern.compile("(SOURCE|RESOURCE) (\\P{Cc}+)");

  /** How many files an update wrote, found unchanged and deleted. */
  record Changes(int written, int unchanged, int deleted) {}

  private record Entry(Kind kind, String path) {
    Entry(OutputFile file) {
      this(file.kind(), file.path());
    }

    String line() {
      return kind + " " + path;
    }
  }

  Changes update(List<OutputFile> files) throws IOException {
    // A name that this platform cannot spell must fail before anything has changed.
    List<Path> paths =
        files.stream().map(file -> rootOf(file.kind()).resolve(file.path())).toList();
    Set<Entry> stale = readLedger();
    files.forEach(file -> stale.remove(new Entry(file)));
    // Deletions come first: where letter case is ignored, a renamed file is also the stale one.
    int deleted = 0;
    for (Entry entry : stale) {
      deleteBuilt(entry);
      Path root = rootOf(entry.kind());
      deleted += delete(root, root.resolve(entry.path())) ? 1 : 0;
    }
    // The ledger goes before the files, so that an interrupted run leaves none unlisted.
    String lines =
        files.stream().map(file -> new Entry(file).line() + "\n").collect(Collectors.joining());
    writeIfChanged(ledger, lines.getBytes(StandardCharsets.UTF_8));
    int written = 0;
    for (int i = 0; i < files.size(); i++) {
      if (writeIfChanged(paths.get(i), files.get(i).bytes())) {
        deleteBuilt(new Entry(files.get(i)));
        written++;
      }
    }
    return new Changes(written, files.size() - written, deleted);
  }

  /** Returns the files that the last update left, whether or not they are still there. */
  List<Path> listed() throws IOException {
    return readLedger().stream().map(entry -> rootOf(entry.kind()).resolve(entry.path())).toList();
  }

  private Path rootOf(Kind kind) {
    return kind == Kind.SOURCE ? sources : resources;
  }

  /** A damaged line, or one that leads out of its root, names nothing. */
  private Set<Entry> readLedger() throws IOException {
    Set<Entry> entries = new LinkedHashSet<>();
    byte[] bytes = Files.exists(ledger) ? Files.readAllBytes(ledger) : new byte[0];
    for (String line : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
      Matcher fields = LINE.matcher(line);
      if (fields.matches()) {
        entries.add(new Entry(Kind.valueOf(fields.group(1)), fields.group(2)));
      }
    }
    entries.removeIf(entry -> !staysBelowRoot(entry));
    return entries;
  }

  private boolean staysBelowRoot(Entry entry) {
    Path root = rootOf(entry.kind()).toAbsolutePath().normalize();
    Path file = root.resolve(entry.path()).normalize();
    return file.startsWith(root) && !file.equals(root);
  }

  /** Deletes a resource's copy or a source's classes; Maven would leave old ones in the jar. */
  private void deleteBuilt(Entry entry) throws IOException {
    if (classes.isPresent()) {
      deleteBuilt(entry, classes.get());
    }
  }

  private static void deleteBuilt(Entry entry, Path classes) throws IOException {
    Path copy = classes.resolve(entry.path());
    if (entry.kind() == Kind.RESOURCE) {
      delete(classes, copy);
      return;
    }
    Path folder = Objects.requireNonNull(copy.getParent());
    if (!Files.isDirectory(folder)) {
      return;
    }
    String type = String.valueOf(copy.getFileName()).replaceFirst("\\.java$", "");
    List<Path> compiled = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.class")) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.equals(type + ".class") || name.startsWith(type + "$")) {
          compiled.add(file);
        }
      }
    }
    for (Path file : compiled) {
      delete(classes, file);
    }
  }

  /** Deletes a file, and the folders below the root that this leaves empty. */
  private static boolean delete(Path root, Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    Files.delete(file);
    Path folder = file.getParent();
    while (folder != null && !folder.equals(root) && isEmptyFolder(folder)) {
      Files.delete(folder);
      folder = folder.getParent();
    }
    return true;
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return !Files.isSymbolicLink(folder) && entries.findAny().isEmpty();
    }
  }

  static boolean writeIfChanged(Path file, byte[] bytes) throws IOException {
    if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
      return false;
    }
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Files.write(file, bytes);
    return true;
  }
}
