package dev.langbox.evaluation.corpus;

import dev.langbox.evaluation.support.Samples;
import dev.langbox.evaluation.support.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of one language, sorted by name. */
public record Corpus(Language language, List<CorpusFile> files) {
  /**
   * Finds the files with the language's extensions. Links below a root are passed over, since
   * packages use them to list one file many times.
   *
   * @param roots folders, or single files of any name
   */
  public static Corpus find(Language language, List<Path> roots) throws IOException {
    Path common = commonParent(roots);
    Map<String, CorpusFile> files = new TreeMap<>();
    for (Path root : roots) {
      for (Path path : Files.isRegularFile(root) ? List.of(root) : walk(language, root)) {
        List<String> parts = new ArrayList<>();
        common.relativize(absolute(path)).forEach(part -> parts.add(part.toString()));
        String name = String.join("/", parts);
        files.put(name, new CorpusFile(language, name, path));
      }
    }
    return new Corpus(language, List.copyOf(files.values()));
  }

  /** Returns the corpus with at most {@code size} files. */
  public Corpus sample(int size, long seed) {
    return new Corpus(language, Samples.of(files, size, seed));
  }

  private static List<Path> walk(Language language, Path root) throws IOException {
    List<Path> found;
    // The root itself may be a link.
    try (Stream<Path> paths = Files.walk(root.resolve("."))) {
      found =
          paths
              .filter(path -> hasExtension(language, path))
              .filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
              .map(Path::normalize)
              .toList();
    } catch (IOException e) {
      throw TextFiles.explain(root, e);
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof FileSystemException cause) {
        throw TextFiles.explain(Path.of(cause.getFile()).normalize(), cause);
      }
      throw new IOException(root + ": " + e.getMessage(), e);
    }
    if (found.isEmpty()) {
      throw new IOException(
          root + ": no " + String.join(" or ", language.extensions()) + " files here");
    }
    return found;
  }

  private static boolean hasExtension(Language language, Path path) {
    return language.extensions().stream()
        .anyMatch(path.toString().toLowerCase(Locale.ROOT)::endsWith);
  }

  /** Names start below this folder, so they are unique and do not say where the corpus lies. */
  private static Path commonParent(List<Path> roots) {
    List<Path> places = roots.stream().map(Corpus::absolute).toList();
    Path common = places.get(0);
    while (common.getParent() != null && !holdsAll(common, places)) {
      common = common.getParent();
    }
    return common;
  }

  private static boolean holdsAll(Path folder, List<Path> places) {
    return places.stream().allMatch(place -> place.startsWith(folder) && !place.equals(folder));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
