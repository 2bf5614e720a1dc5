package dev.langbox.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;

/** A real keyboard and mouse. It waits for conditions, and never for a length of time. */
public final class Desk {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String SHIFTED = "()*:\"<>_{}";
  private static final String UNSHIFTED = "908;',.-[]";

  private final Robot robot;

  /** Skips the calling test if there is no display. */
  public Desk() throws AWTException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    robot = new Robot();
  }

  public static <T> T get(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  /** Waits for an assertion to hold on the event thread. */
  public static void eventually(Runnable assertion) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        get(Executors.callable(assertion));
        return;
      } catch (ExecutionException e) {
        if (!(e.getCause() instanceof AssertionError failure)) {
          throw e;
        } else if (System.nanoTime() > deadline) {
          throw failure;
        }
        Thread.sleep(10);
      }
    }
  }

  /** With no window manager, a window may ask for the focus before it can have it. */
  public void focus(Component component) throws Exception {
    robot.waitForIdle();
    eventually(
        () -> {
          if (!component.isFocusOwner()) {
            component.requestFocus();
          }
          assertThat(component.isFocusOwner()).as("focus").isTrue();
        });
  }

  /** Presses keys together. */
  public void press(int... keys) {
    for (int key : keys) {
      robot.keyPress(key);
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }

  /** Types on a US keyboard. */
  public void type(String text) {
    for (char c : text.toCharArray()) {
      int shifted = SHIFTED.indexOf(c);
      int key = KeyEvent.getExtendedKeyCodeForChar(shifted < 0 ? c : UNSHIFTED.charAt(shifted));
      if (shifted >= 0 || Character.isUpperCase(c)) {
        press(KeyEvent.VK_SHIFT, key);
      } else {
        press(key);
      }
    }
  }

  public void hover(Component component, int x, int y) throws Exception {
    Point origin = get(component::getLocationOnScreen);
    robot.mouseMove(origin.x + x, origin.y + y);
  }

  public void click(Component component, int x, int y) throws Exception {
    hover(component, x, y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Returns the components of a type that a container has, at any depth. */
  public static <T> List<T> all(Component root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Container container) {
      for (Component child : container.getComponents()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }
}
