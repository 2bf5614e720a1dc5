package dev.langbox.maven;

import dev.langbox.generator.build.ImportPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;

/**
 * Finds a project's dependencies, of which some may be modules of the reactor that are not
 * compiled.
 *
 * <p>A goal cannot leave this to {@code requiresDependencyResolution}. For such a module, Maven
 * would take the jar that was last installed, or fail before the goal starts if there is none.
 */
record Dependencies(
    MavenSession session, MavenProject project, ProjectDependenciesResolver resolver) {

  /** A dependency from outside the reactor cannot be had. The message is Maven's. */
  static final class UnresolvedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnresolvedException(DependencyResolutionException cause) {
      super(cause.getMessage(), cause);
    }
  }

  ImportPath importPath(List<Path> first, Predicate<Artifact> inScope) {
    List<Path> composeFolders = new ArrayList<>();
    List<Path> classPath = new ArrayList<>(first);
    Predicate<Artifact> wanted =
        inScope.and(artifact -> artifact.getArtifactHandler().isAddedToClasspath());
    for (Artifact artifact : resolve(wanted.and(each -> unbuilt(each).isEmpty()))) {
      if (wanted.test(artifact)) {
        unbuilt(artifact)
            .ifPresentOrElse(
                output -> output.addTo(composeFolders, classPath),
                () -> classPath.add(artifact.getFile().toPath()));
      }
    }
    return new ImportPath(composeFolders, classPath);
  }

  /** Returns all dependencies in class path order. Those that need a file have one. */
  private List<Artifact> resolve(Predicate<Artifact> needsFile) {
    DependencyFilter filter =
        (node, parents) ->
            node.getDependency() != null && needsFile.test(artifactOf(node.getDependency()));
    var request = new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
    try {
      List<Artifact> artifacts = new ArrayList<>();
      collect(
          resolver.resolve(request.setResolutionFilter(filter)).getDependencyGraph(), artifacts);
      return artifacts;
    } catch (DependencyResolutionException e) {
      throw new UnresolvedException(e);
    }
  }

  private static void collect(DependencyNode parent, List<Artifact> artifacts) {
    for (DependencyNode child : parent.getChildren()) {
      artifacts.add(artifactOf(child.getDependency()));
      collect(child, artifacts);
    }
  }

  private static Artifact artifactOf(Dependency dependency) {
    Artifact artifact = RepositoryUtils.toArtifact(dependency.getArtifact());
    artifact.setScope(dependency.getScope());
    return artifact;
  }

  private Optional<ReactorOutput> unbuilt(Artifact artifact) {
    return ReactorOutput.of(session, artifact).filter(output -> !output.isBuilt());
  }
}
