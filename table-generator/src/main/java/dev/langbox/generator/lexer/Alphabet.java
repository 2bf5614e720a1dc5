package dev.langbox.generator.lexer;

import dev.langbox.generator.support.Budget;
import dev.langbox.generator.support.IntList;
import dev.langbox.generator.support.Interner;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The code points, in classes that no pattern tells apart.
 *
 * @param rangeStarts ascending from 0
 * @param rangeClasses the class of each range
 * @param classesOfSet for each character set of the patterns, the classes that make it up
 */
record Alphabet(int[] rangeStarts, int[] rangeClasses, int classCount, int[][] classesOfSet) {
  static Alphabet of(Interner sets, Budget budget) {
    int[] starts =
        IntStream.concat(
                IntStream.of(0),
                IntStream.range(0, sets.size()).flatMap(set -> Arrays.stream(sets.get(set))))
            .filter(bound -> bound <= Character.MAX_CODE_POINT)
            .sorted()
            .distinct()
            .toArray();
    IntList[] setsOfRange = IntList.array(starts.length);
    for (int set = 0; set < sets.size(); set++) {
      int[] bounds = sets.get(set);
      for (int i = 0; i < bounds.length; i += 2) {
        int range = Arrays.binarySearch(starts, bounds[i]);
        while (range >= 0 && range < starts.length && starts[range] < bounds[i + 1]) {
          budget.spend(1);
          setsOfRange[range++].add(set);
        }
      }
    }
    Interner classes = new Interner();
    int[] rangeClasses = new int[starts.length];
    for (int range = 0; range < starts.length; range++) {
      rangeClasses[range] = classes.intern(setsOfRange[range].toArray());
    }
    IntList[] classesOfSet = IntList.array(sets.size());
    for (int number = 0; number < classes.size(); number++) {
      for (int set : classes.get(number)) {
        classesOfSet[set].add(number);
      }
    }
    return new Alphabet(
        starts,
        rangeClasses,
        classes.size(),
        Arrays.stream(classesOfSet).map(IntList::toArray).toArray(int[][]::new));
  }
}
