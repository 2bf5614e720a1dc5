package dev.langbox.maven;

import dev.langbox.dsl.ComposeException;
import dev.langbox.generator.build.ComposeFiles;
import dev.langbox.generator.build.UsageException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** A goal that reads a project's .compose files. It turns what goes wrong into Maven's terms. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
abstract class ComposeMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  abstract void run() throws IOException, ComposeException, UsageException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run();
    } catch (ComposeException e) {
      // Maven prints a failure's message as well, so that only counts them.
      logErrors(e.getMessage());
      throw new MojoFailureException(counted(e.diagnostics().size(), "error") + ", shown above");
    } catch (UsageException e) {
      throw new MojoFailureException(e.getMessage());
    } catch (InvalidPathException e) {
      throw new MojoFailureException(UsageException.of(e).getMessage());
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot read or write a file: " + e, e);
    }
  }

  /**
   * Returns the dependencies in the goal's scope. The project's own classes are not among them:
   * they hold the last build's sources, which must not answer an import.
   */
  final List<Path> dependencies() {
    return project.getArtifacts().stream()
        .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
        .filter(artifact -> artifact.getFile() != null && isInScope(artifact))
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }

  /** Maven may have resolved more than the goal asked for. */
  boolean isInScope(Artifact dependency) {
    return !List.of(Artifact.SCOPE_TEST, Artifact.SCOPE_RUNTIME).contains(dependency.getScope());
  }

  final ComposeFiles read(List<File> folders) throws IOException, ComposeException {
    return new ComposeFiles(folders.stream().map(File::toPath).toList(), dependencies());
  }

  /** A parent POM that binds a goal for its modules is not expected to have files of its own. */
  final void warnOfNoFiles(String message) {
    if (!project.getPackaging().equals("pom")) {
      getLog().warn(message);
    }
  }

  final void logErrors(String message) {
    message.lines().forEach(getLog()::error);
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
