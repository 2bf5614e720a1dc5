/**
 * What the policies share: recognisers, recreated stacks, history, and the making of what is
 * decided. Section and figure numbers here and in the packages below are those of Diekmann and
 * Tratt, "Default Disambiguation for Online Parsers" (SLE 2019).
 */
@NullMarked
package dev.langbox.boxes;

import org.jspecify.annotations.NullMarked;
