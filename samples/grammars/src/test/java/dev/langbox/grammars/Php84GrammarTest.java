package dev.langbox.grammars;

import dev.langbox.Snapshot;
import java.util.Map;

/** What the grammar of all of PHP 8.4 adds to its base. */
class Php84GrammarTest extends SnippetTest {
  Php84GrammarTest() {
    super("php84", Map.of("[expression]", "<?php %s;"));
  }

  @Override
  Snapshot<?> parse(String text) {
    return Php84.parse(text);
  }
}
