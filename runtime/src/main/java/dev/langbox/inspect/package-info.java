/** What the generator's workbench shows of a snapshot beyond the API. No one else may use it. */
@NullMarked
package dev.langbox.inspect;

import org.jspecify.annotations.NullMarked;
