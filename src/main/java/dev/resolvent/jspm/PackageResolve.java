package dev.resolvent.jspm;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bare specifier: the importer's own name, or else a dependency; then the subpath within it. */
final class PackageResolve extends Locator<PackageResolve.State> {
  enum State {
    START,
    CHOSEN,
    CONFIGURED,
    SEARCHED
  }

  private final Import asked;
  private final PackageSpecifier wanted;
  private final @Nullable Boundary importer;
  private final Options options;
  private @Nullable ChooseVersion choice;
  private @Nullable FindPackage finder;
  private @Nullable Boundary entered;

  PackageResolve(Import asked, @Nullable Boundary importer, Options options) {
    super(State.START);
    this.asked = asked;
    this.wanted = PackageSpecifier.parse(asked.specifier(), asked.parent());
    this.importer = importer;
    this.options = options;
  }

  /** The package that the specifier named, once that is known. */
  @Nullable Boundary entered() {
    return entered;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> classify();
      case CHOSEN -> open(requireNonNull(choice).packageUrl());
      case CONFIGURED -> enter(requireNonNull(requireNonNull(finder).found()));
      case SEARCHED ->
          locate(outcome() == Outcome.FOUND ? new Target.Existing(candidate()) : Target.NONE);
    };
  }

  private Move classify() {
    String name = wanted.name();
    Dependency declared = importer == null ? null : Dependency.declared(name, importer);
    if (importer != null && name.equals(importer.string("name"))) {
      // Without exports, Node.js lets only an installed package find itself, in node_modules.
      if (importer.exports() != null || (declared == null && importer.cdn() != null)) {
        return enter(importer);
      }
    }
    if (declared instanceof Dependency.Published published) return choose(published);
    if (!options.pins().containsKey(name)) {
      if (declared instanceof Dependency.Linked linked) return open(linked.directory());
      if (declared instanceof Dependency.Unusable unusable) {
        throw unusable.toException(name, declarer());
      }
      Url builtin =
          options.conditions().contains("node") ? Builtins.OF_NODE.find(asked.specifier()) : null;
      if (builtin != null) return locate(new Target.Location(builtin, List.of()));
    }
    return choose(new Dependency.Published(name, Dependency.LATEST));
  }

  private Url declarer() {
    return importer == null || importer.manifest() == null
        ? asked.parent()
        : importer.manifestUrl();
  }

  private Move choose(Dependency.Published published) {
    if (!Names.isPackage(published.name())) {
      throw PackageSpecifier.invalid(asked.specifier(), asked.parent());
    }
    choice = new ChooseVersion(published, options.cdnFor(importer), declarer(), options);
    return call(choice, State.CHOSEN);
  }

  private Move open(Url directory) {
    finder = FindPackage.at(asked.checkReach(asked.parent(), directory), options);
    return call(finder, State.CONFIGURED);
  }

  private Move enter(Boundary target) {
    entered = target;
    JsonValue exports = target.exports();
    if (exports != null) {
      return locate(
          Exports.resolve(target.manifestUrl(), exports, wanted.subpath(), options.conditions()));
    }
    return call(
        wanted.isMain()
            ? LegacyEntry.main(target, options.conditions())
            : LegacyEntry.subpath(target, wanted.subpath(), asked),
        State.SEARCHED);
  }

  @Override
  protected String rule() {
    return "package " + Text.quoted(wanted.name());
  }
}
