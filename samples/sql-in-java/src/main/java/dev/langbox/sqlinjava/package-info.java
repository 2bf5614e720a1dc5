/** Translates Java with SQL in it to plain Java and JDBC. It uses the public API only. */
@NullMarked
package dev.langbox.sqlinjava;

import org.jspecify.annotations.NullMarked;
