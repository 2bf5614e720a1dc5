package dev.langbox.generator.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.dsl.ComposeException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTreeTest {
  private static final String TEXT = "package p;\n// é😀";

  @TempDir Path root;

  @Test
  void readsComposeFilesAtAnyDepthInOrder() throws Exception {
    for (String path :
        List.of(
            "z.COMPOSE",
            "a/b/c.compose",
            "a/._c.compose",
            ".history/z.compose",
            "d.compose/e.txt")) {
      Files.createDirectories(root.resolve(path).getParent());
      Files.writeString(root.resolve(path), TEXT);
    }
    assertThat(SourceTree.read(root, "").keySet()).containsExactly("a/b/c.compose", "z.COMPOSE");
    assertThat(SourceTree.read(root.resolve(".history"), "")).containsOnlyKeys("z.compose");
    assertThat(SourceTree.read(root.resolve("absent"), "")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aMarkNamesTheEncodingAndIsDropped(String charset) throws Exception {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(charset));
    assertThat(SourceDecoder.decode("f", bytes).text()).isEqualTo(TEXT);
  }

  @Test
  void unmarkedTextIsUtf8() throws Exception {
    assertThat(SourceDecoder.decode("f", TEXT.getBytes(StandardCharsets.UTF_8)).text())
        .isEqualTo(TEXT);
    assertThat(SourceDecoder.decode("f", new byte[0]).text()).isEmpty();
  }

  @Test
  void everyUndecodableFileIsReportedWithItsPlace() throws Exception {
    Files.write(root.resolve("A.compose"), "one\n\"café\"".getBytes(StandardCharsets.ISO_8859_1));
    Files.write(root.resolve("B.compose"), new byte[] {(byte) 0xFF, (byte) 0xFE, 'a', 0, 'b'});
    assertThatThrownBy(() -> SourceTree.read(root, ""))
        .isInstanceOf(ComposeException.class)
        .hasMessageContainingAll(
            "A.compose:[2,5]",
            "0xE9 is not valid UTF-8",
            "B.compose:[1,2]",
            "0x62 is not valid UTF-16LE");
  }

  @Test
  void utf16WithoutAMarkIsNamedAsSuch() {
    byte[] bytes = "package p;".getBytes(StandardCharsets.UTF_16LE);
    assertThatThrownBy(() -> SourceDecoder.decode("f", bytes))
        .isInstanceOf(ComposeException.class)
        .hasMessageContaining("UTF-16 with no byte order mark");
  }
}
