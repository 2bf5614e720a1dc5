package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebCommandTest {
  @TempDir Path folder;

  @Test
  void countsWhatDiffersFromTheVerdicts() throws IOException {
    Run.write(folder, "a.js", "a / b");
    Run.write(folder, "b.css", "a {}");
    Run.write(folder, "c.jsx", "f(<a>{b}</a>)");
    Path verdicts =
        Run.write(
            folder,
            "verdicts.jsonl",
            """
        {"set":"s","language":"JavaScript","path":"a.js","valid":true}
        {"set":"s","language":"Css","path":"b.css","valid":false}
        {"set":"right","language":"JavaScriptJsx","path":"c.jsx","valid":true,"elements":"2 12"}
        {"set":"wrong","language":"JavaScriptJsx","path":"c.jsx","valid":true}
        """);
    assertThat(Run.of("web", verdicts, "--failures").tables())
        .contains(
            "b.css\n",
            "|s: accepted|1|0|100.0%|",
            "|s: rejected|1|1|0.0%|",
            "|right: files opened|1|0|100.0%|",
            "|right: elements typed|1|0|100.0%|",
            "|wrong: files opened|1|1|0.0%|");
  }

  @Test
  void anUnknownLanguageIsRefusedWithItsLine() throws IOException {
    Path verdicts = Run.write(folder, "verdicts.jsonl", "{\"language\":\"Go\"}");
    Run.of("web", verdicts).assertRejected(verdicts + ":1: expected JavaScript");
  }
}
