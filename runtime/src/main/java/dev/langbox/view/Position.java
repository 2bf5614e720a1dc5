package dev.langbox.view;

import dev.langbox.Node;
import dev.langbox.Token;
import dev.langbox.document.HostString;
import dev.langbox.document.Site;
import dev.langbox.spi.NodeFactory;
import dev.langbox.spi.NodeView;
import dev.langbox.spi.Syntax;
import dev.langbox.table.Grammar;
import dev.langbox.table.Production;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Branch;
import dev.langbox.tree.Cursor;
import dev.langbox.tree.Leaf;
import dev.langbox.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A subtree with a parent and an offset: the layer between the shared trees and typed nodes. */
public final class Position implements Syntax {
  /**
   * A node remembers a list of children that is this long, so that indexing it in a loop is cheap.
   */
  private static final int LONG_LIST = 16;

  private final Scope scope;
  private final Languages languages;
  private final @Nullable Position parent;
  private final Slot slot;
  private final int from;
  private final int to;

  /** Where the parent starts in the document. An empty part could fall before a gap there. */
  private final int floor;

  private volatile Map<String, List<Position>> longLists = Map.of();

  private Position(Scope scope, Languages languages, @Nullable Position parent, Slot slot) {
    this.scope = scope;
    this.languages = languages;
    this.parent = parent;
    this.slot = slot;
    // Missing and empty parts hold no token, and could otherwise fall outside their parent.
    Position bound = parent != null && parent.scope.virtual() == scope.virtual() ? parent : null;
    int low = bound == null ? 0 : bound.from;
    int high = bound == null ? Integer.MAX_VALUE : bound.to;
    from = Math.min(Math.max(slot.start() + slot.tree().lead(), low), high);
    to = Math.min(Math.max(slot.end(), from), high);
    floor = bound == null ? 0 : bound.from();
  }

  static Position rootOf(Scope scope, Languages languages, @Nullable Position box) {
    Site site = scope.site();
    return new Position(
        scope,
        languages,
        box,
        Slot.visibleIn(site.layer().root(), site.from(), null, scope.grammar()).get(0));
  }

  private Grammar grammar() {
    return scope.grammar();
  }

  public int from() {
    return Math.max(scope.written(from, to).from(), floor);
  }

  public int to() {
    return Math.max(scope.written(from, to).to(), floor);
  }

  public String text() {
    return scope.virtual().show(from, to);
  }

  public @Nullable Position parent() {
    return parent;
  }

  public boolean isMissing() {
    Tree tree = slot.tree();
    return tree.marks().startsWithRepair()
        && tree.length() == tree.lead()
        && hasOnlyMissingLeaves(tree);
  }

  private static boolean hasOnlyMissingLeaves(Tree tree) {
    Cursor cursor = new Cursor(tree, 0);
    do {
      if (cursor.tree() instanceof Leaf leaf && !leaf.isMissing()) {
        return false;
      }
    } while (cursor.enter() || cursor.skip());
    return true;
  }

  private boolean isBox() {
    return slot.tree() instanceof Leaf leaf && grammar().role(leaf.symbol()) == Symbol.Role.BOX;
  }

  public String kind() {
    if (slot.tree() instanceof Branch branch) {
      return grammar().tables().kinds().get(grammar().production(branch.production()).kind());
    }
    String name = grammar().symbol(slot.symbol()).name();
    return isBox() ? name + ".Box" : name;
  }

  public Node node() {
    NodeFactory factory = Objects.requireNonNull(languages.factories().get(grammar()));
    if (slot.tree() instanceof Branch branch) {
      return factory.create(grammar().production(branch.production()).kind(), this);
    }
    if (isBox()) {
      return factory.create(
          grammar()
              .tables()
              .kinds()
              .indexOf(Tables.boxKind(grammar().symbol(slot.symbol()).name())),
          this);
    }
    return new TokenView(this);
  }

  private static final class TokenView extends NodeView implements Token {
    TokenView(Position position) {
      super(position);
    }
  }

  /** Returns the layer inside the box that this is. */
  public Site boxContent() {
    Site host = scope.site();
    int start = slot.start() + slot.tree().lead();
    int index = host.boxes().firstFrom(start - host.from());
    // An empty box may come first at the same offset.
    return host.enter(host.enter(index).to() == slot.end() ? index : index + 1);
  }

  /** Returns the children that carry a label, or all of them. */
  public List<Position> children(@Nullable String label) {
    String key = label == null ? "" : label;
    List<Position> known = longLists.get(key);
    if (known != null) {
      return known;
    }
    List<Position> children = findChildren(label);
    if (children.size() >= LONG_LIST) {
      Map<String, List<Position>> more = new HashMap<>(longLists);
      more.put(key, children);
      longLists = more;
    }
    return children;
  }

  private List<Position> findChildren(@Nullable String label) {
    if (isBox()) {
      return List.of(rootOf(scope.inside(boxContent()), languages, this));
    }
    BoxList.Placed quoted = slot.tree() instanceof Leaf && to > from ? stringStartingHere() : null;
    if (quoted != null) {
      return List.of(rootOf(scope.inside(quoted), languages, this));
    }
    List<Position> children = new ArrayList<>();
    if (slot.tree() instanceof Branch branch) {
      for (Slot child : Slot.visibleIn(branch, slot.start(), label, grammar())) {
        children.add(new Position(scope, languages, this, child));
      }
    }
    return children;
  }

  private BoxList.@Nullable Placed stringStartingHere() {
    BoxList strings = scope.strings();
    int next = strings.firstFrom(from + 1);
    return next < strings.size() && HostString.startOf(strings.get(next)) == from
        ? strings.get(next)
        : null;
  }

  /** Returns where the children with a label would stand, in a node that has none. */
  int placeOfAbsent(String label) {
    Branch branch = (Branch) slot.tree();
    Production own = grammar().production(branch.production());
    int before = 0;
    for (Production variant : grammar().tables().productions()) {
      int at = variant.kind() == own.kind() ? Arrays.asList(variant.labels()).indexOf(label) : -1;
      if (at > before
          && at <= branch.childCount()
          && Arrays.equals(variant.symbols(), 0, at, own.symbols(), 0, at)) {
        before = at;
      }
    }
    int offset = slot.start();
    for (int i = 0; i < before; i++) {
      offset += branch.child(i).length();
    }
    int place = Math.min(Math.max(offset, from), to);
    return Math.max(scope.written(place, place).from(), from());
  }

  public Stream<Position> descendants() {
    Deque<Position> pending = new ArrayDeque<>(List.of(this));
    Iterator<Position> preorder =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return !pending.isEmpty();
          }

          @Override
          public Position next() {
            Position next = pending.pop();
            List<Position> children = next.findChildren(null);
            for (int i = children.size() - 1; i >= 0; i--) {
              pending.push(children.get(i));
            }
            return next;
          }
        };
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(preorder, Spliterator.ORDERED), false);
  }

  public boolean isSameAs(Position other) {
    return scope.text() == other.scope.text()
        && scope.site().layer() == other.scope.site().layer()
        && scope.origin() == other.scope.origin()
        && from == other.from
        && to == other.to
        && kind().equals(other.kind())
        && (isMissing()
            ? other.isMissing() && hasParentOf(other)
            : slot.tree() == other.slot.tree());
  }

  /**
   * The parts of a missing node are made afresh each time, so only their place tells them apart.
   */
  private boolean hasParentOf(Position other) {
    return parent == null || other.parent == null || parent.isSameAs(other.parent);
  }
}
