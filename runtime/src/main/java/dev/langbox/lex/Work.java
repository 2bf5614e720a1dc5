package dev.langbox.lex;

/** Counts what one editor has done, so that tests can bound work without timing it. */
public class Work {
  private long tokensLexed;
  private long nodesBuilt;
  private long charactersRead;

  void countToken() {
    tokensLexed++;
  }

  void countCharacters(int count) {
    charactersRead += count;
  }

  public long charactersRead() {
    return charactersRead;
  }

  public void countNode() {
    nodesBuilt++;
  }

  public long tokensLexed() {
    return tokensLexed;
  }

  public long nodesBuilt() {
    return nodesBuilt;
  }
}
