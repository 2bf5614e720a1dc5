package dev.langbox.dsl.model;

import java.util.List;

/**
 * What is generated into one Java package.
 *
 * @param name the package's name
 * @param grammars those declared in the package and those that its compositions import, by name
 * @param compositions those declared in the package, by name
 */
public record PackageModel(
    String name, List<GrammarUse> grammars, List<Composition> compositions) {}
