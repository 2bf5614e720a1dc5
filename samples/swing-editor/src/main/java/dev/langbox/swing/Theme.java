package dev.langbox.swing;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The colours of an editor. Themes are immutable. */
public final class Theme {
  private static final Theme LIGHT =
      of(Palette.LIGHT, 0x1F4FC4, 0x19753A, 0xA8500A, 0x747C89, 0x8237B8);
  private static final Theme DARK =
      of(Palette.DARK, 0x86B4FF, 0x98D48A, 0xF0B072, 0x8890A0, 0xCFA0F5);

  private final Palette palette;
  private final Map<String, Color> styles;
  private final Color otherStyles;

  private Theme(Palette palette, Map<String, Color> styles, Color otherStyles) {
    this.palette = palette;
    this.styles = styles;
    this.otherStyles = otherStyles;
  }

  private static Theme of(
      Palette palette, int keyword, int string, int number, int comment, int other) {
    return new Theme(
        palette,
        Map.of(
            "keyword", new Color(keyword),
            "string", new Color(string),
            "number", new Color(number),
            "comment", new Color(comment),
            "punctuation", palette.text()),
        new Color(other));
  }

  /** Returns dark text on white, which is the default. */
  public static Theme light() {
    return LIGHT;
  }

  /** Returns light text on dark grey. */
  public static Theme dark() {
    return DARK;
  }

  /**
   * Returns this theme with a colour for one of a grammar's styles. At first {@code keyword},
   * {@code string}, {@code number}, {@code comment} and {@code punctuation} have their own, and all
   * others share one.
   */
  public Theme withStyle(String style, Color color) {
    Map<String, Color> more = new HashMap<>(styles);
    more.put(Objects.requireNonNull(style, "style"), Objects.requireNonNull(color, "color"));
    return new Theme(palette, more, otherStyles);
  }

  Color colorOf(String style) {
    return styles.getOrDefault(style, otherStyles);
  }

  Palette palette() {
    return palette;
  }
}
