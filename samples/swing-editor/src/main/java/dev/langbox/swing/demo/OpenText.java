package dev.langbox.swing.demo;

import dev.langbox.EditorModel;
import dev.langbox.LoadWarning;
import dev.langbox.Policy;
import dev.langbox.Snapshot;
import dev.langbox.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the window is editing.
 *
 * @param file null until the text has been read from a file or saved to one
 * @param saved the snapshot that could be had again without loss, if there is one
 * @param warning what was wrong with the file's companion when it was read, if anything
 */
record OpenText(
    EditorModel<?> model,
    Sample composition,
    Policy policy,
    @Nullable SourceFile file,
    @Nullable Snapshot<?> saved,
    @Nullable String warning) {

  static OpenText example(Sample composition, Policy policy) {
    return untitled(composition.example(), composition, policy);
  }

  static OpenText untitled(String text, Sample composition, Policy policy) {
    EditorModel<?> model = composition.opener().apply(text, policy);
    return new OpenText(model, composition, policy, null, model.snapshot(), null);
  }

  static OpenText read(Path path, Sample composition, Policy policy) throws IOException {
    SourceFile file = SourceFile.read(path);
    EditorModel<?> model = composition.opener().apply("", policy);
    String warning = model.load(file).map(LoadWarning::message).orElse(null);
    return new OpenText(model, composition, policy, file, model.snapshot(), warning);
  }

  /** Returns the same text, with its boxes found afresh. */
  OpenText reopened(String text, Sample other, Policy otherPolicy) {
    EditorModel<?> fresh = other.opener().apply(text, otherPolicy);
    boolean isSaved = saved != null && saved.text().equals(text);
    return new OpenText(fresh, other, otherPolicy, file, isSaved ? fresh.snapshot() : null, null);
  }

  /** Returns the file that saving to a path writes, in this text's encoding. */
  SourceFile fileAt(Path path) {
    return file == null ? SourceFile.empty(path) : file.at(path);
  }

  OpenText savedTo(SourceFile target) throws IOException {
    return new OpenText(
        model, composition, policy, target.save(model.snapshot()), model.snapshot(), null);
  }

  boolean isModified() {
    return saved == null || saved.revision() != model.snapshot().revision();
  }

  String name() {
    return file == null ? "Untitled" : String.valueOf(file.path().getFileName());
  }
}
