package dev.langbox.dsl.model;

import java.util.List;
import java.util.stream.Collectors;

/** A rule's flag, as a use of the rule sets it or a guard asks for it. */
public record Flag(String name, Setting setting) {
  /** What is said of a flag. */
  public enum Setting {
    ON("+"),
    OFF("~"),
    /** Whatever the flag of the same name is in the rule that this is written in. */
    PASSED("?");

    private final String sign;

    Setting(String sign) {
      this.sign = sign;
    }

    /** Returns what is written before the flag's name. */
    public String sign() {
      return sign;
    }
  }

  /** Returns flags as they are written, such as {@code [+In, ?Yield]}; for none, nothing. */
  public static String written(List<Flag> flags) {
    return flags.isEmpty()
        ? ""
        : flags.stream()
            .map(flag -> flag.setting.sign + flag.name)
            .collect(Collectors.joining(", ", "[", "]"));
  }
}
