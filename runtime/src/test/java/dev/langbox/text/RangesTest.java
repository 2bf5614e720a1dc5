package dev.langbox.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RangesTest {
  private static boolean touches(Ranges.Placed<Integer> range, int from, int to) {
    return range.from() <= to && from <= range.to();
  }

  @Test
  void agreesWithAListUnderRandomChanges() {
    Random random = new Random(1);
    List<Ranges.Placed<Integer>> model = new ArrayList<>();
    Ranges<Integer> ranges = new Ranges<>();
    for (int step = 0; step < 5000; step++) {
      int from = random.nextInt(1000);
      int to = from + random.nextInt(random.nextInt(20) == 0 ? 100 : 3);
      switch (random.nextInt(8)) {
        case 0 -> {
          int shift = from - to + random.nextInt(12);
          ranges = ranges.without(from, to).shifted(to, shift);
          model.removeIf(range -> touches(range, from, to));
          model.replaceAll(
              old ->
                  old.from() < to
                      ? old
                      : new Ranges.Placed<>(old.from() + shift, old.to() + shift, old.value()));
        }
        case 1 -> {
          ranges = ranges.without(from, to, range -> range.value() % 2 == 0);
          model.removeIf(range -> touches(range, from, to) && range.value() % 2 == 0);
        }
        default -> {
          ranges = ranges.plus(from, to, step);
          model.add(new Ranges.Placed<>(from, to, step));
          model.sort(Comparator.comparingInt(Ranges.Placed::from));
        }
      }
      assertThat(ranges.all()).isEqualTo(model);
      assertThat(ranges.touching(to, to + 5))
          .isEqualTo(model.stream().filter(range -> touches(range, to, to + 5)).toList());
    }
  }

  @Test
  void aShiftSharesAllButOnePath() {
    Ranges<Integer> ranges = new Ranges<>();
    for (int i = 0; i < 10_000; i++) {
      ranges = ranges.plus(i, i + 1, i);
    }
    Balanced<Ranges<Integer>> before = ranges;
    Balanced<Ranges<Integer>> after = ranges.without(0, 0, range -> false).shifted(0, 1);
    assertThat(after.right()).isSameAs(before.right());
    assertThat(after.height()).isLessThan(20);
  }
}
