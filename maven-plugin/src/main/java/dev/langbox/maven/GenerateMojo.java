package dev.langbox.maven;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.Source;
import dev.langbox.generator.GeneratedFile;
import dev.langbox.generator.Generator;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Generates parsers, typed nodes and editor models from the project's .compose files. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class GenerateMojo extends AbstractMojo {
  /** The folder that holds the .compose files, at any depth. */
  @Parameter(property = "langbox.sourceDirectory", defaultValue = "src/main/compose")
  private File sourceDirectory;

  /** Where the Java sources go. It is added to the project's source roots. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/langbox")
  private File outputDirectory;

  /** Where the tables and the packed .compose files go. It is added to the project's resources. */
  @Parameter(defaultValue = "${project.build.directory}/generated-resources/langbox")
  private File resourceOutputDirectory;

  /** Generates nothing. What an earlier run wrote stays in the build. */
  @Parameter(property = "langbox.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true, required = true)
  private List<String> classPath;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    addOutputsToProject();
    if (skip) {
      getLog().info("Skipping generation");
      return;
    }
    claimOutputs();
    try {
      generate();
    } catch (ComposeException e) {
      throw report(e);
    } catch (PackedSources.Undecodable e) {
      throw report(e.mistakes());
    } catch (UncheckedIOException e) {
      throw new MojoExecutionException("Cannot read a file: " + e.getCause(), e);
    } catch (IOException | InvalidPathException e) {
      throw new MojoExecutionException("Cannot read or write a file: " + e, e);
    }
  }

  private void generate() throws IOException, ComposeException {
    Map<String, Source> sources = SourceTree.read(sourceDirectory.toPath(), "");
    if (sources.isEmpty()) {
      getLog().warn("No .compose files in " + sourceDirectory);
    }
    Path classes = Path.of(project.getBuild().getOutputDirectory());
    // The project's own classes hold the last build's sources, which must not answer an import.
    List<Path> dependencies =
        classPath.stream().map(Path::of).filter(element -> !element.equals(classes)).toList();
    List<GeneratedFile> files =
        new ArrayList<>(
            Generator.generate(List.copyOf(sources.values()), new PackedSources(dependencies))
                .files());
    sources.forEach((path, source) -> files.add(PackedSources.pack(path, source)));
    Outputs.Changes changes =
        new Outputs(outputDirectory.toPath(), resourceOutputDirectory.toPath(), classes, ledger())
            .update(files);
    getLog()
        .info(
            String.format(
                Locale.ROOT,
                "Generated files: %d written, %d unchanged, %d deleted",
                changes.written(),
                changes.unchanged(),
                changes.deleted()));
  }

  /**
   * Names the ledger after the output folders, so that a run from the command line shares it with
   * the lifecycle's, and it still holds when the project is moved.
   */
  private Path ledger() {
    String folders =
        (outputDirectory + "\n" + resourceOutputDirectory)
            .replace(project.getBasedir().getPath(), "");
    String name = UUID.nameUUIDFromBytes(folders.getBytes(StandardCharsets.UTF_8)) + ".ledger";
    return Path.of(project.getBuild().getDirectory(), "langbox", name);
  }

  /** Each of two executions with one ledger would delete the other's files as stale. */
  private void claimOutputs() throws MojoFailureException {
    String key = ledger().toString();
    Object owner = project.getContextValue(key);
    if (owner != null && !owner.equals(sourceDirectory)) {
      throw new MojoFailureException(
          String.format(
              "%s and %s both generate into %s; give each execution an outputDirectory of its own",
              owner, sourceDirectory, outputDirectory));
    }
    project.setContextValue(key, sourceDirectory);
  }

  private void addOutputsToProject() {
    project.addCompileSourceRoot(outputDirectory.getPath());
    String directory = resourceOutputDirectory.getPath();
    if (project.getResources().stream().noneMatch(old -> directory.equals(old.getDirectory()))) {
      Resource resource = new Resource();
      resource.setDirectory(directory);
      project.addResource(resource);
    }
  }

  /** Logs the diagnostics, and leaves them out of the failure, which Maven prints as well. */
  private MojoFailureException report(ComposeException mistakes) {
    Objects.requireNonNull(mistakes.getMessage()).lines().forEach(getLog()::error);
    int count = mistakes.diagnostics().size();
    return new MojoFailureException(
        count + (count == 1 ? " error" : " errors") + " in .compose files, shown above");
  }
}
