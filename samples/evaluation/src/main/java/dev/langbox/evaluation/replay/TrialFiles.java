package dev.langbox.evaluation.replay;

import dev.langbox.evaluation.support.JsonLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads and writes a file of trials, and the file of their bases that lies beside it. */
public final class TrialFiles {
  /** The name of the file of bases. */
  public static final String BASES = "bases.jsonl";

  private TrialFiles() {}

  public static List<Trial> read(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new IOException(file + ": no such file");
    }
    Map<String, Trial.Base> bases = readBases(file.resolveSibling(BASES));
    Set<String> ids = new HashSet<>();
    return JsonLines.read(
        file,
        row -> {
          if (!ids.add(row.text("id"))) {
            throw new IllegalArgumentException("an earlier trial has the id " + row.text("id"));
          }
          Trial.Base base = bases.get(row.text("base"));
          if (base == null) {
            throw new IllegalArgumentException(BASES + " has no base named " + row.text("base"));
          }
          return new Trial(
              row.text("id"),
              row.text("composition"),
              row.text("kind", ""),
              base,
              row.count("offset"),
              row.count("span"),
              row.text("before"),
              row.text("fragment"),
              row.text("after"));
        });
  }

  public static void write(Path file, List<Trial> trials) throws IOException {
    JsonLines.write(file, trials.stream().map(TrialFiles::fields).toList());
    JsonLines.write(
        file.resolveSibling(BASES),
        trials.stream()
            .map(Trial::base)
            .distinct()
            .sorted(Comparator.comparing(Trial.Base::name))
            .toList());
  }

  private static Map<String, Trial.Base> readBases(Path file) throws IOException {
    Map<String, Trial.Base> bases = new HashMap<>();
    JsonLines.read(
        file,
        row -> {
          Trial.Base base = new Trial.Base(row.text("name"), row.text("text"));
          if (bases.put(base.name(), base) != null) {
            throw new IllegalArgumentException("an earlier base has the name " + base.name());
          }
          return base;
        });
    return bases;
  }

  private static Map<String, Object> fields(Trial trial) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", trial.id());
    fields.put("composition", trial.composition());
    fields.put("kind", trial.kind());
    fields.put("base", trial.base().name());
    fields.put("offset", trial.offset());
    fields.put("span", trial.span());
    fields.put("before", trial.before());
    fields.put("fragment", trial.fragment());
    fields.put("after", trial.after());
    return fields;
  }
}
