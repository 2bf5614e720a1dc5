package dev.langbox.evaluation.agree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.evaluation.corpus.Span;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutationTest {
  @ParameterizedTest
  @CsvSource({"DELETE, 'a b'", "DOUBLE, 'a+ +b'", "SWAP, 'a b + '"})
  void changesOneTokenAndJoinsNone(Mutation mutation, String expected) {
    List<Span> tokens = List.of(new Span(0, 1), new Span(1, 2), new Span(2, 3));
    assertThat(mutation.apply("a+b", tokens, 1).text()).isEqualTo(expected);
  }
}
