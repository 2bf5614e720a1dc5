package dev.langbox.maven;

import dev.langbox.dsl.ComposeException;
import dev.langbox.generator.build.Build;
import dev.langbox.generator.build.UsageException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.build.messages.Messages;

/** Generates parsers, typed nodes and editor models from the project's .compose files. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class GenerateMojo extends GeneratingMojo {
  /** The folder that holds the .compose files, at any depth. */
  @Parameter(property = "langbox.sourceDirectory", defaultValue = "src/main/compose")
  private File sourceDirectory;

  /** Where the Java sources go. It is added to the project's source roots. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/langbox")
  private File outputDirectory;

  /** Where the tables and the packed .compose files go. It is added to the project's resources. */
  @Parameter(defaultValue = "${project.build.directory}/generated-resources/langbox")
  private File resourceOutputDirectory;

  @Inject
  GenerateMojo(BuildContext buildContext, Messages messages) {
    super(buildContext, messages);
  }

  @Override
  void run() throws IOException, ComposeException, UsageException {
    project.addCompileSourceRoot(outputDirectory.getPath());
    addResource(resourceOutputDirectory, project.getResources(), project::addResource);
    generate(
        new Build(
            sourceDirectory.toPath(),
            importPath(List.of()),
            outputDirectory.toPath(),
            resourceOutputDirectory.toPath(),
            Optional.of(Path.of(project.getBuild().getOutputDirectory())),
            stateOf(outputDirectory, resourceOutputDirectory)));
  }
}
