package dev.langbox.swing;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.jspecify.annotations.Nullable;

/** An action that needs nothing from its event. */
@SuppressWarnings("serial")
final class SimpleAction extends AbstractAction {
  private final Runnable body;

  SimpleAction(String name, Runnable body) {
    super(name);
    this.body = body;
  }

  @Override
  public void actionPerformed(@Nullable ActionEvent event) {
    if (isEnabled()) {
      body.run();
    }
  }
}
