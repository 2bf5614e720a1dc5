package dev.langbox.boxes;

import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import java.util.List;

/** Where the composition, the policy and the user's past refusals let a box start and end. */
record Rules(Settings settings, List<Embedding> embeddings, History history) {
  boolean mayStart(int offset, Embedding embedding, Site host) {
    return embedding.host() == host.layer().grammar()
        && !history.refuses(offset, embedding.language());
  }

  /** Whether a box may reach as far as an end: not into another box, nor onto text that is old. */
  boolean mayEnd(int start, Recogniser.End end, Site host) {
    Ages ages = history.ages();
    return host.boxAround(end.offset()) == null
        && (!settings.limitsOldTokens()
            || ages.newestIn(end.tokenStart(), end.offset()) >= ages.newestIn(start, start + 1));
  }
}
