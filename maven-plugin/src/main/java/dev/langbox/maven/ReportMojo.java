package dev.langbox.maven;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.Model;
import dev.langbox.generator.report.Report;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes one HTML page with railroad diagrams, tokens, compositions and conflicts. */
@Mojo(name = "report", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class ReportMojo extends ComposeMojo {
  /** The folder that holds the .compose files, at any depth. */
  @Parameter(property = "langbox.sourceDirectory", defaultValue = "src/main/compose")
  private File sourceDirectory;

  /** The page to write. */
  @Parameter(
      property = "langbox.reportFile",
      defaultValue = "${project.build.directory}/langbox/report.html")
  private File reportFile;

  @Override
  void run() throws IOException, ComposeException {
    Model model = read(List.of(sourceDirectory)).model();
    if (model.packages().isEmpty()) {
      warnOfNoFiles("No .compose files in " + sourceDirectory);
      return;
    }
    Report report = Report.of(project.getName(), model);
    Path page = reportFile.toPath();
    Files.createDirectories(Objects.requireNonNull(page.getParent()));
    Files.write(page, report.html().getBytes(StandardCharsets.UTF_8));
    getLog().info("Wrote " + page);
    if (!report.mistakes().isEmpty()) {
      throw new ComposeException(report.mistakes());
    }
  }
}
