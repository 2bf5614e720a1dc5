package dev.langbox.maven;

import com.google.gson.GsonBuilder;
import dev.langbox.generator.workbench.Findings.Problem;
import dev.langbox.maven.FileChecks.Result;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a check's results in the Static Analysis Results Interchange Format, version 2.1.0. The
 * records have the standard's names.
 */
final class Sarif {
  private static final String ROOT_ID = "SRCROOT";

  private static final Rule SYNTAX = rule("syntax-error", "The text breaks its grammar.");
  private static final Rule TIE = rule("tie", "The text can be boxed in several ways.");
  private static final Rule UNREADABLE = rule("unreadable", "The file cannot be read.");

  record Log(String version, List<Run> runs) {}

  record Run(
      Tool tool,
      Map<String, ArtifactLocation> originalUriBaseIds,
      String columnKind,
      List<Finding> results) {}

  record Tool(Driver driver) {}

  record Driver(String name, String version, List<Rule> rules) {}

  record Rule(String id, Message shortDescription) {}

  record Message(String text) {}

  record Finding(String ruleId, String level, Message message, List<Location> locations) {}

  record Location(PhysicalLocation physicalLocation) {}

  record PhysicalLocation(ArtifactLocation artifactLocation, @Nullable Region region) {}

  record ArtifactLocation(String uri, @Nullable String uriBaseId) {}

  record Region(int startLine, int startColumn, int endLine, int endColumn) {}

  private Sarif() {}

  /** Returns the log as JSON. Files below the root folder are named relative to it. */
  static String write(List<Result> results, Path root, String toolVersion) {
    URI base = URI.create(uriOf(root).toASCIIString().replaceFirst("/?$", "/"));
    List<Finding> findings = new ArrayList<>();
    for (Result result : results) {
      URI uri = base.relativize(URI.create(uriOf(result.file()).toASCIIString()));
      var file = new ArtifactLocation(uri.toString(), uri.isAbsolute() ? null : ROOT_ID);
      if (result.failure() != null) {
        findings.add(finding(UNREADABLE, result.failure(), file, null));
      }
      for (Problem problem : result.findings().problems()) {
        Rule rule = problem.isTie() ? TIE : SYNTAX;
        findings.add(finding(rule, problem.diagnostic().message(), file, regionOf(problem)));
      }
    }
    Tool tool = new Tool(new Driver("Langbox", toolVersion, List.of(SYNTAX, TIE, UNREADABLE)));
    var bases = Map.of(ROOT_ID, new ArtifactLocation(base.toString(), null));
    Log log = new Log("2.1.0", List.of(new Run(tool, bases, "utf16CodeUnits", findings)));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(log) + "\n";
  }

  private static URI uriOf(Path path) {
    return path.toAbsolutePath().normalize().toUri();
  }

  private static Region regionOf(Problem problem) {
    return new Region(
        problem.start().line(),
        problem.start().column(),
        problem.end().line(),
        problem.end().column());
  }

  private static Finding finding(
      Rule rule, String message, ArtifactLocation file, @Nullable Region region) {
    // A single brace would start a placeholder (section 3.11.5).
    Message escaped = new Message(message.replace("{", "{{").replace("}", "}}"));
    return new Finding(
        rule.id(), "error", escaped, List.of(new Location(new PhysicalLocation(file, region))));
  }

  private static Rule rule(String id, String description) {
    return new Rule(id, new Message(description));
  }
}
