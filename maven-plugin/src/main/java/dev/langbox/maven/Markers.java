package dev.langbox.maven;

import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Place;
import dev.langbox.generator.build.SourceTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.codehaus.plexus.build.messages.MessageType;
import org.codehaus.plexus.build.messages.Messages;

/** Shows diagnostics in an IDE, on their lines. Those in a dependency's files go on the POM. */
record Markers(Messages messages, Path composeFolder, Path pom) {
  /** Takes the place of the last build's markers. */
  void show(List<Diagnostic> diagnostics) throws IOException {
    messages.clear(pom);
    SourceTree.findSources(composeFolder).values().forEach(messages::clear);
    for (Diagnostic diagnostic : diagnostics) {
      Place place = diagnostic.place();
      MessageType type =
          switch (diagnostic.severity()) {
            case ERROR -> MessageType.ERROR;
            case WARNING -> MessageType.WARNING;
          };
      if (place.source().name().startsWith(composeFolder + File.separator)) {
        messages
            .build(type, Path.of(place.source().name()))
            .line(place.line())
            .column(place.column())
            .create(diagnostic.message());
      } else {
        messages.build(type, pom).line(1).create(place.location() + " " + diagnostic.message());
      }
    }
  }
}
