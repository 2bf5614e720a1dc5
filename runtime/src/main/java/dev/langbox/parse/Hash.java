package dev.langbox.parse;

/** Hashes sequences. Equal hashes are trusted, so near inputs must not give near results. */
final class Hash {
  /** An odd constant with well-spread bits. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private Hash() {}

  /** Extends a hash by a value. */
  static long mix(long hash, long value) {
    long mixed = ((hash * MIXER) ^ value) * MIXER;
    mixed = (mixed ^ (mixed >>> Integer.SIZE)) * MIXER;
    return (mixed ^ (mixed >>> Integer.SIZE)) + 1;
  }
}
