package dev.langbox.generator.workbench;

import dev.langbox.EditorModel;
import dev.langbox.Heuristic;
import dev.langbox.Policy;
import dev.langbox.dsl.ComposeException;
import dev.langbox.generator.build.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections before a case's text, which say how its editors are opened. */
final class CaseSetup {
  static final List<String> WORDS = List.of("language", "rule", "policy", "frame");

  private static final Map<String, Heuristic> HEURISTICS =
      Map.of("tree", Heuristic.PARSE_TREE, "stack", Heuristic.STACK, "line", Heuristic.LINE);

  private final Map<String, String> frames = new HashMap<>();
  private @Nullable Section language;
  private @Nullable Section rule;
  private Map<String, Policy> policies = Map.of("standard", Policy.standard());

  /** Takes a section with one of the {@link #WORDS}. It overrides an earlier one. */
  void take(Section section) throws ComposeException {
    section.require(!section.argument().isEmpty(), "needs a name after it");
    if (section.word().equals("frame")) {
      CaseEdits.requireOneMark(section, section.text(), "where a case's text goes");
      frames.put(section.argument(), section.text());
      return;
    }
    String names = section.argumentAlone();
    switch (section.word()) {
      case "language" -> language = section;
      case "rule" -> rule = section;
      default -> {
        policies = new LinkedHashMap<>();
        for (String name : names.split("\\s+", -1)) {
          policies.put(name, policy(name, section));
        }
      }
    }
  }

  /** Returns the policies to play the case under, by the names that it gives them. */
  Map<String, Policy> policies() {
    return policies;
  }

  private static Policy policy(String name, Section section) throws ComposeException {
    List<String> options = new ArrayList<>(List.of(name.split("\\+", -1)));
    String base = options.remove(0);
    boolean limited = options.remove("limit");
    Policy policy;
    if (base.equals("paper") && HEURISTICS.keySet().containsAll(options)) {
      policy = Policy.paper(options.stream().map(HEURISTICS::get).toArray(Heuristic[]::new));
    } else if (base.equals("standard") && options.isEmpty()) {
      policy = Policy.standard();
    } else if (base.equals("manual") && options.isEmpty()) {
      policy = Policy.manual();
    } else {
      throw section.mistake(
          "knows no '"
              + name
              + "'\nthere are standard, manual and paper; each takes +limit, and paper takes +tree,"
              + " +stack and +line");
    }
    return limited ? policy.withOldTokenLimit() : policy;
  }

  /** Opens the text of a section 'text' or 'open'. For any other, it opens an empty text. */
  EditorModel<?> open(Catalog catalog, Policy policy, Section section)
      throws IOException, ComposeException {
    String text = "";
    int caret = 0;
    if (section.word().equals("text")) {
      text = section.textAlone();
      caret = text.length();
    } else if (section.word().equals("open")) {
      String marked = framed(section);
      text = marked.replace(CaseEdits.MARK, "");
      section.require(marked.length() - text.length() <= 1, "has more than one " + CaseEdits.MARK);
      caret = Math.max(0, marked.indexOf(CaseEdits.MARK));
    }
    EditorModel<?> editor = select(catalog, section).open(text, policy);
    editor.moveCaret(caret);
    return editor;
  }

  private String framed(Section section) throws ComposeException {
    if (section.argument().isEmpty()) {
      return section.text();
    }
    String frame = frames.get(section.argument());
    if (frame == null) {
      throw section.mistake(
          "names the frame '" + section.argument() + "', which no '--- frame' before it declares");
    }
    return frame.replace(CaseEdits.MARK, section.text());
  }

  private Catalog.Opener select(Catalog catalog, Section first)
      throws IOException, ComposeException {
    String name = language == null ? null : language.argument();
    Section blamed = language == null ? first : language;
    try {
      Catalog.Opener opener = catalog.select(name, null);
      if (rule == null) {
        return opener;
      }
      blamed = rule;
      return catalog.select(name, rule.argument());
    } catch (UsageException e) {
      String hint = blamed == first ? "\nadd a line such as '--- language Name'" : "";
      throw CaseFile.mistake(blamed.place(), e.getMessage() + hint);
    }
  }
}
