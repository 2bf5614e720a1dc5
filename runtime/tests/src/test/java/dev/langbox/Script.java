package dev.langbox;

import java.util.ArrayList;
import java.util.List;

/** Reads the data files in which a line "=== name" starts each case. */
record Script(String name, String body) {
  static List<Script> read(String resource) {
    List<Script> scripts = new ArrayList<>();
    String[] parts = Editors.resource(resource).split("(?m)^=== ", -1);
    for (int i = 1; i < parts.length; i++) {
      int end = parts[i].indexOf('\n');
      scripts.add(new Script(parts[i].substring(0, end), parts[i].substring(end + 1)));
    }
    return scripts;
  }
}
