/**
 * A language server for any composition: see {@link dev.langbox.lsp.LangboxServer}. It uses the
 * runtime's public API only.
 */
@NullMarked
package dev.langbox.lsp;

import org.jspecify.annotations.NullMarked;
