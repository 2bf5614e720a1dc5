module lib.drinks {
  requires transitive dev.langbox;

  exports lib.drinks;
}
