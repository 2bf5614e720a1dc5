package dev.langbox;

import dev.langbox.file.Companion;
import dev.langbox.file.Encoding;
import dev.langbox.grammars.JavaSqlJavaEditor;
import dev.langbox.table.TableFormat;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Jazzer's target for what users store: tables, and companion files. See docs/testing.md. */
public final class StoredFilesFuzzer {
  private static final String TEXT =
      "class A {\n  // é\n  Object a = SELECT b\n\tFROM t;\n  Object c = d;\n  Object e = SELECT 2;\n}\n";

  private StoredFilesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    if (bytes.length > 2 * Integer.BYTES && bytes[0] == 'L') {
      loadTables(bytes.clone());
    } else {
      loadCompanion(new String(bytes, StandardCharsets.UTF_8));
    }
  }

  /** The checksum is put right, or hardly any input would get past it. */
  private static void loadTables(byte[] bytes) {
    try {
      TableFormat.load(StoredTablesTest.withChecksum(bytes));
    } catch (IllegalArgumentException e) {
      if (!e.getMessage().startsWith("they ")) {
        throw e;
      }
    }
  }

  private static void loadCompanion(String companion) {
    EditorModel<?> editor = JavaSqlJavaEditor.open("");
    editor.load(
        new SourceFile(
            Path.of("A.java"), Encoding.DEFAULT, null, TEXT, Companion.read(companion, TEXT)));
    editor.snapshot().choices().stream().limit(1).forEach(editor::apply);
    if (!editor.snapshot().text().equals(TEXT)) {
      throw new AssertionError("the companion changed the text");
    }
    Invariants.checkAgainstText(editor.snapshot());
  }
}
