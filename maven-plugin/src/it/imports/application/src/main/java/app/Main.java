package app;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    NotesEditor editor = NotesEditor.open("buy ;");
    editor.moveCaret(4);
    editor.type("caf\u00e9 12");
    Note.Item.Box box = (Note.Item.Box) editor.snapshot().root().item();
    System.out.println("cups: " + ((Order.Drink) box.content()).cups().text());
  }
}
