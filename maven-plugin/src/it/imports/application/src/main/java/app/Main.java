package app;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    NotesEditor editor = NotesEditor.open("buy ;");
    editor.moveCaret(4);
    editor.type("caf\u00e9 12");
    Note.Item.Box box = (Note.Item.Box) editor.snapshot().root().item();
    System.out.println("cups: " + ((Order.Drink) box.content()).cups().text());
    System.out.println("module: " + Order.class.getModule().getName());
    System.out.println(
        "library's own: " + lib.drinks.Order.parse("caf\u00e9 3").root().text().length());
  }
}
