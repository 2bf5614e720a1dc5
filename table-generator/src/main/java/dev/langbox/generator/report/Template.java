package dev.langbox.generator.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;
import org.apache.velocity.app.event.EventCartridge;
import org.apache.velocity.runtime.RuntimeConstants;

/** Fills in a Velocity template that lies beside a class. Values are never read as templates. */
public final class Template {
  private Template() {}

  /** Returns plain text. */
  public static String text(Class<?> owner, String resource, Map<String, Object> values) {
    return fill(owner, resource, values, UnaryOperator.identity());
  }

  /** Returns HTML or XML. Every value is escaped, and a template has no way round that. */
  public static String markup(Class<?> owner, String resource, Map<String, Object> values) {
    return fill(owner, resource, values, Template::escape);
  }

  private static String fill(
      Class<?> owner, String resource, Map<String, Object> values, UnaryOperator<String> escape) {
    VelocityEngine engine = new VelocityEngine();
    engine.setProperty(RuntimeConstants.RUNTIME_REFERENCES_STRICT, true);
    engine.setProperty(RuntimeConstants.VM_MAX_DEPTH, -1);
    VelocityContext context = new VelocityContext(new HashMap<>(values));
    EventCartridge events = new EventCartridge();
    events.addReferenceInsertionEventHandler(
        (unusedContext, unusedReference, value) ->
            value == null ? null : escape.apply(value.toString()));
    events.attachToContext(context);
    StringWriter filled = new StringWriter();
    engine.evaluate(context, filled, resource, read(owner, resource));
    return filled.toString();
  }

  private static String read(Class<?> owner, String resource) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
