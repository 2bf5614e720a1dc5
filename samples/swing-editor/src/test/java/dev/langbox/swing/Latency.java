package dev.langbox.swing;

import dev.langbox.EditorModel;
import dev.langbox.grammars.JavaSqlEditor;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** Times keystrokes and scrolls in a window of 100,000 lines, with painting. It is not a test. */
final class Latency {
  private static final int METHODS = 20_000;
  private static final String METHOD =
      """
        Rows find%d(int limit) { // a query in every method
          int size = limit * 2 + offset("students");
          Rows rows = SELECT name, age FROM students WHERE age > 18;
          return rows.first(size);
        }
      """;
  private static final String TYPED = "\nRow r = SELECT min(age), max(age) FROM students;";
  private static final int ROUNDS = 20;

  private Latency() {}

  public static void main(String[] arguments) throws Exception {
    String text =
        IntStream.range(0, METHODS)
            .mapToObj(METHOD::formatted)
            .collect(Collectors.joining("", "class A {\n", "}\n"));
    long start = System.nanoTime();
    EditorModel<?> model = JavaSqlEditor.open(text);
    System.out.printf(
        "%d lines and %d boxes opened in %.1f s%n",
        model.snapshot().lineCount(),
        model.snapshot().boxes().size(),
        (System.nanoTime() - start) / 1e9);
    EditorPane pane = Desk.get(() -> show(model));
    Random random = new Random(1);
    for (String pass : List.of("cold", "warm")) {
      measure(
          pass + " keystroke",
          ROUNDS * TYPED.length(),
          step -> {
            if (step % TYPED.length() == 0) {
              goToMethodNear(pane, 1 + random.nextInt(5 * METHODS));
            }
            pane.replaceSelection(String.valueOf(TYPED.charAt(step % TYPED.length())));
          });
      measure(pass + " scroll by 3 lines", 500, step -> scroll(pane, 3));
      measure(pass + " scroll by a jump", 500, step -> scroll(pane, random.nextInt(5 * METHODS)));
    }
    System.exit(0);
  }

  private static void goToMethodNear(EditorPane pane, int line) {
    Lines lines = pane.lines();
    int header = line;
    while (!lines.text(lines.start(header), lines.end(header)).contains("{")) {
      header--;
    }
    pane.setCaretPosition(lines.end(header));
  }

  private static EditorPane show(EditorModel<?> model) {
    LanguageBoxEditor editor = new LanguageBoxEditor(model);
    JFrame frame = new JFrame();
    frame.add(editor);
    frame.setSize(1200, 800);
    frame.setVisible(true);
    return editor.pane();
  }

  private static void scroll(EditorPane pane, int lines) {
    Rectangle view = pane.getVisibleRect();
    view.y = (view.y + lines * pane.geometry().lineHeight()) % (pane.getHeight() - view.height);
    pane.scrollRectToVisible(view);
  }

  /** Each step is timed until the events that it caused, its painting among them, are done. */
  private static void measure(String name, int steps, IntConsumer action) throws Exception {
    double[] millis = new double[steps];
    double[] cpuMillis = new double[steps];
    for (int i = 0; i < steps; i++) {
      int step = i;
      long cpuStart = Desk.get(Latency::cpuTime);
      long start = System.nanoTime();
      SwingUtilities.invokeAndWait(() -> action.accept(step));
      SwingUtilities.invokeAndWait(() -> {});
      cpuMillis[i] = (Desk.get(Latency::cpuTime) - cpuStart) / 1e6;
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    System.out.printf("%s: elapsed %s; event thread %s%n", name, spread(millis), spread(cpuMillis));
  }

  private static long cpuTime() {
    Toolkit.getDefaultToolkit().sync();
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static String spread(double[] millis) {
    Arrays.sort(millis);
    return "median %.1f ms, 99th percentile %.1f ms"
        .formatted(millis[millis.length / 2], millis[millis.length * 99 / 100]);
  }
}
