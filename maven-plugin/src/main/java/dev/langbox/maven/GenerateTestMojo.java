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
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.build.messages.Messages;

/** Generates from .compose files that only the tests use. They may import the main ones. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class GenerateTestMojo extends GeneratingMojo {
  /** The folder that holds the tests' .compose files, at any depth. */
  @Parameter(property = "langbox.testSourceDirectory", defaultValue = "src/test/compose")
  private File testSourceDirectory;

  /** Where the Java sources go. It is added to the project's test source roots. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/langbox")
  private File testOutputDirectory;

  /** Where the tables go. It is added to the project's test resources. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-resources/langbox")
  private File testResourceOutputDirectory;

  @Inject
  GenerateTestMojo(BuildContext buildContext, Messages messages) {
    super(buildContext, messages);
  }

  @Override
  void run() throws IOException, ComposeException, UsageException {
    project.addTestCompileSourceRoot(testOutputDirectory.getPath());
    addResource(testResourceOutputDirectory, project.getTestResources(), project::addTestResource);
    generate(
        new Build(
            testSourceDirectory.toPath(),
            importPath(List.of(Path.of(project.getBuild().getOutputDirectory()))),
            testOutputDirectory.toPath(),
            testResourceOutputDirectory.toPath(),
            Optional.of(Path.of(project.getBuild().getTestOutputDirectory())),
            stateOf(testOutputDirectory, testResourceOutputDirectory)));
  }

  @Override
  boolean isInScope(Artifact dependency) {
    return true;
  }
}
