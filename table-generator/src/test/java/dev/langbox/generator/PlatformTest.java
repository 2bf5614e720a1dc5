package dev.langbox.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output depends neither on the platform nor on how an editor saved the source. */
class PlatformTest {
  private static final String SOURCE =
      """
      package p;
      /* Größen und
         Maße */
      grammar Café {
        ignore case;
        skip Space = /\\s+/;  // é
        token Id = /[iïé]\\p{L}*/i;
        token Text = /'[^']*'/;
        quoted Text between "'" and "'";
        escape Text: "é" -> "É", "%" -> base 16 digits 2;
        on "«" push Inner;
        mode Inner includes Main { on "»" pop; }
        precedence { left "IN"; }
        Item =
          | In -> left:Item "IN" right:Item
          | If -> "if" größe:Id? "é" "«" title:Text "»";
      }
      grammar Idiom extends Café {
        extend Item = | Îlot -> "Î" "if";
      }
      composition Mix {
        outer Café;
        embed Idiom.Item at Café.Item starting with "IF";
        embed Idiom.Item at Café.Text;
      }
      """;
  private static final List<String> CASES =
      List.of(
          SOURCE,
          SOURCE.replace("precedence { left \"IN\"; }", ""),
          SOURCE.replace("right:Item", "right:ITEM é ¤"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dfile.encoding=windows-1252 -Duser.language=tr -Duser.country=TR -Dline.separator=\r\n",
        "-Dfile.encoding=US-ASCII -Duser.language=ar -Duser.country=EG -Dline.separator=\r"
      })
  void anotherPlatformGivesTheSameBytesAndMessages(String options, @TempDir Path folder)
      throws Exception {
    List<String> here = CASES.stream().map(OtherJvm::summary).toList();
    assertThat(here.get(0)).startsWith("p/Café.java");
    assertThat(here.get(1)).contains("undeclared conflict");
    assertThat(OtherJvm.run(folder, List.of(options.split(" ")), CASES)).isEqualTo(here);
  }

  @Test
  void lineEndsTabsAndAByteOrderMarkChangeNothing() throws ComposeException {
    List<GeneratedFile> clean = CaseFile.of(SOURCE).generate().files();
    for (String saved :
        List.of(
            SOURCE.replace("\n", "\r\n"),
            SOURCE.replace("\n", "\r"),
            SOURCE.replace("  ", "\t"),
            "\uFEFF" + SOURCE.strip())) {
      assertThat(CaseFile.of(saved).generate().files()).isEqualTo(clean);
    }
  }
}
