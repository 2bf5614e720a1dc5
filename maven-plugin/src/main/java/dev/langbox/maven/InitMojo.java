package dev.langbox.maven;

import dev.langbox.generator.build.UsageException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a working project into an empty folder. It needs no POM, and never overwrites a file. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class InitMojo extends AbstractMojo {
  /** The project's folder, which is made if need be. The artifact is named after it. */
  @Parameter(property = "langbox.directory", defaultValue = ".")
  private String directory;

  /** The Java package, which is also the group. */
  @Parameter(property = "langbox.package", defaultValue = "com.example")
  private String packageName;

  /** The name of the composition. */
  @Parameter(property = "langbox.name", defaultValue = "Report")
  private String name;

  @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true, required = true)
  private File workingDirectory;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  private String version;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    try {
      Path folder = workingDirectory.toPath().resolve(directory).toAbsolutePath().normalize();
      new Scaffold(folder, packageName, name, version).write();
      getLog().info("Wrote a project into " + folder);
      getLog().info("Run it there with: mvn -q compile exec:java");
    } catch (UsageException e) {
      throw new MojoFailureException(e.getMessage());
    } catch (InvalidPathException e) {
      throw new MojoFailureException(UsageException.of(e).getMessage());
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot write the project: " + e, e);
    }
  }
}
