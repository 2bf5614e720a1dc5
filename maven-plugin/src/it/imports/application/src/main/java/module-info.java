module app {
  requires dev.langbox;
  requires lib.drinks;
}
