package dev.langbox;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.document.Document;
import dev.langbox.text.Rope;
import dev.langbox.view.SnapshotView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks that the other tests rely on can fail. */
class InvariantsTest {
  private record Reported(int from, int to, String message) implements SyntaxError {}

  @ParameterizedTest
  @CsvSource({
    "print 1 + 2;, print 1 - 2;, stands for the token",
    "print 1   ;, print 1 2 ;, stands for the token",
    "print SELECT a;, print SELECT 1;, stands for the token",
    "print 1 2 ;, print 1 +3;, stands for the token",
    "print 1 2 3;, print 1 + 3;, the first error"
  })
  void aTreeFitsNoOtherTextOfItsLength(String text, String other, String complaint) {
    Document real =
        ((SnapshotView<?>) Editors.open("Report", text, Policy.standard()).snapshot()).document();
    TextInvariants.check(real);

    assertThatThrownBy(
            () -> TextInvariants.check(new Document(Rope.of(other), real.root(), real.quoted())))
        .hasMessageContaining(complaint);
  }

  @Test
  void aMessageMustBeAboutTheTextAtItsRange() {
    Snapshot<?> snapshot = Editors.open("Report", "print 1 two;", Policy.manual()).snapshot();
    SyntaxError error = snapshot.errors().get(0);
    Invariants.checkMessage(error, snapshot);

    assertThatThrownBy(() -> Invariants.checkMessage(new Reported(0, 5, error.message()), snapshot))
        .hasMessageContaining("print");
  }
}
