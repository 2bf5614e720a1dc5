package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlipsCommandTest {
  @Test
  void countsTheSlipsThatGetOneNearError(@TempDir Path folder) throws IOException {
    Run.write(folder, "a.lua", "x = { 1 }\n".repeat(50));
    Run run = Run.of("slips", "--lua", folder, "--slips", 40);
    assertThat(run.tables()).containsPattern("\\|Lua\\|40\\|\\d+\\.\\d%\\|");
    assertThat(run.status()).isZero();
  }

  @Test
  void aSlipThatShowsOnlyFarAwayFails(@TempDir Path folder) throws IOException {
    // With no indentation, nothing tells which bracket has lost its partner.
    Run.write(folder, "a.sql", "SELECT\n" + "(\n".repeat(30) + "1\n" + "+ 1)\n".repeat(30));
    Run run = Run.of("slips", "--sql", folder, "--slips", 40, "--min-good", 95, "--failures");
    assertThat(run.out()).contains("a.sql:", "the first on line");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void refusesTextsThatAreTooShort(@TempDir Path folder) throws IOException {
    Run.write(folder, "a.py", "x = 1\n");
    Run.of("slips", "--python", folder).assertRejected("no Python source is readable");
  }
}
