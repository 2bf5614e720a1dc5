package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Term;
import dev.langbox.generator.tables.RandomGrammars.Feature;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The tables accept a grammar's language, and stop at the first token that cannot be right. */
class LanguageTest {
  private static final List<String> TOKENS =
      List.of("\"a\"", "\"b\"", "\"c\"", "\"d\"", "Name", "#");

  private final Random random = new Random(1);
  private int accepted;
  private int rejected;

  @Test
  void agreesWithEarleyOnRandomGrammars() {
    RandomGrammars grammars =
        new RandomGrammars(random, EnumSet.of(Feature.NESTED_TERMS, Feature.SOFT, Feature.BOX));
    for (int i = 0; i < 150; i++) {
      RandomGrammars.Sample sample = grammars.next();
      compare(sample.text(), sample.use(), sample.tables(), 20);
    }
    assertThat(accepted).isGreaterThan(1000);
    assertThat(rejected).isGreaterThan(1000);
  }

  @Test
  void agreesWithEarleyWhenOptionalPartsMoveIntoHelpers() throws ComposeException {
    for (String precedence : List.of("", "precedence { left \"d\"; }")) {
      String text =
          Grammars.WORDS
              + "A = "
              + "\"a\"? (\"b\" | \"c\" \"a\")? Name* (\"d\" B)? ".repeat(3)
              + "; B = \"c\"; conflict A, B;"
              + precedence;
      GrammarUse use = Grammars.use(text, "B");
      compare(text, use, TableBuilder.build(use).tables(), 100);
    }
    assertThat(accepted).isGreaterThan(100);
    assertThat(rejected).isGreaterThan(20);
  }

  private void compare(String grammar, GrammarUse use, Tables tables, int rounds) {
    Earley earley = new Earley(use);
    Driver driver = new Driver(tables);
    for (int round = 0; round < rounds; round++) {
      Tables.Entry entry = tables.entries().get(random.nextInt(tables.entries().size()));
      List<String> tokens = new ArrayList<>();
      earley.derive(new Term.RuleRef(entry.rule(), ""), random, 12, tokens);
      for (int mutations = 0; mutations < 2; mutations++) {
        String text = String.join(" ", tokens).replace("\"", "").replace("Name", "x");
        Driver.Result result = driver.run(entry, driver.lex(text));
        assertThat(result.read())
            .as("%s from %s in%n%s", text, entry.rule(), grammar)
            .isEqualTo(earley.read(entry.rule(), tokens));
        if (result.tree() == null) {
          rejected++;
        } else {
          accepted++;
        }
        mutate(tokens);
      }
    }
  }

  private void mutate(List<String> tokens) {
    int at = random.nextInt(tokens.size() + 1);
    if (at < tokens.size() && random.nextBoolean()) {
      tokens.remove(at);
    }
    if (random.nextInt(4) > 0) {
      tokens.add(at, TOKENS.get(random.nextInt(TOKENS.size())));
    }
  }
}
