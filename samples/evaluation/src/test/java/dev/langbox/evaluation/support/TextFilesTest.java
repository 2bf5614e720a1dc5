package dev.langbox.evaluation.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAndDropsAByteOrderMark(String charset) throws IOException {
    assertThat(read("\uFEFFcaf\u00e9\r\n", charset)).isEqualTo("caf\u00e9\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void doesNotGuessAtUtf16WithNoMark(String charset) {
    assertThatThrownBy(() -> read("class A {}", charset))
        .hasMessageContaining("no byte-order mark");
  }

  @Test
  void namesTheLineOfAnUndecodableByte() {
    assertThatThrownBy(() -> read("a\r\nb\n\u00e9!", "ISO-8859-1"))
        .hasMessageStartingWith(folder.resolve("file") + ":3: the byte 0xE9 is not UTF-8");
  }

  private String read(String text, String charset) throws IOException {
    return TextFiles.read(
        Files.write(folder.resolve("file"), text.getBytes(Charset.forName(charset))));
  }
}
