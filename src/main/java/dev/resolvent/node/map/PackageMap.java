package dev.resolvent.node.map;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.LastParsed;
import dev.resolvent.machine.stack.LocatedPackage;
import dev.resolvent.machine.stack.Memo;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A package map, as the frames that find packages see it. It has the last word: no node_modules is
 * searched, and an importer outside its packages can import none. Threads may share it.
 */
public final class PackageMap {
  private final Url file;
  private final @Nullable JsonValue given;
  private final boolean followsLinks;
  private final Consumer<PackageMapTable> check;
  private final LastParsed<PackageMapTable> parsed = new LastParsed<>(this::parse);

  private final Memo.Routine<PackageMapTable> load =
      new Memo.Routine<>() {
        @Override
        public Frame<PackageMapTable> frameFor(Url unused) {
          return new LoadTable();
        }

        @Override
        public long weigh(PackageMapTable table) {
          // This map keeps the table alive, whether or not a resolver remembers it.
          return 500;
        }
      };

  private PackageMap(
      Url file, @Nullable JsonValue given, boolean followsLinks, Consumer<PackageMapTable> check) {
    this.file = FilePaths.canonical(file);
    this.given = given;
    this.followsLinks = followsLinks;
    this.check = check;
  }

  /** Node.js refuses two packages in one directory, and a dangling dependency once it is used. */
  public static PackageMap forNode(Url file) {
    return new PackageMap(file, null, true, PackageMapTable::checkHomes);
  }

  /**
   * enhanced-resolve refuses a dangling dependency, and a shared directory once a module in it
   * imports a package. {@code given} is the map, if it is not to be read from the file.
   */
  public static PackageMap forBundler(Url file, @Nullable JsonValue given, boolean followsLinks) {
    return new PackageMap(file, given, followsLinks, PackageMapTable::checkDependencies);
  }

  /** Returns the URL, or throws {@link IllegalArgumentException} if no map can be there. */
  public static Url checkedPlace(Url file) {
    if (file.hasRootedPath()) return file;
    throw new IllegalArgumentException(file + " is in no directory");
  }

  /** Finds the package that the modules in a directory get for a name, and searches it. */
  public <T> Finder<T> search(
      Url directory, String name, Function<Url, @Nullable Finder<T>> inPackage) {
    return new Finder<>() {
      @Override
      protected Move start() {
        return callOnce(load, file, this::enter);
      }

      private Move enter(PackageMapTable table) {
        Installation.Reach reach = reachIn(table, directory.directory());
        return finishWith(new LocatedPackage<>(reach, name, true, inPackage).evenIfMissing());
      }

      @Override
      protected String rule() {
        return "package map";
      }
    };
  }

  private static Installation.Reach reachIn(PackageMapTable table, Url directory) {
    PackageMapTable.Entry owner = table.ownerOf(FilePaths.canonical(directory));
    if (owner != null) return new MappedReach(table, owner);
    throw new ResolveException(
        MODULE_NOT_FOUND,
        "Cannot import a package from "
            + directory
            + ", which lies in no package of the package map "
            + table.file());
  }

  private PackageMapTable parse(Url place, String text) {
    try {
      PackageMapTable table =
          new PackageMapTable(place, given != null ? given : JsonValue.parse(text));
      check.accept(table);
      return table;
    } catch (JsonException e) {
      throw ResolveException.unreadable(place, e);
    }
  }

  private final class LoadTable extends Frame<PackageMapTable> {
    @Override
    protected Move start() {
      // Modules are known by their real paths, so the packages' URLs start from the map's.
      return followsLinks ? followLinks(file, real -> read(FilePaths.canonical(real))) : read(file);
    }

    private Move read(Url place) {
      return given != null
          ? accept(place, Optional.of(""))
          : readText(file, text -> accept(place, text));
    }

    private Move accept(Url place, Optional<String> text) {
      if (text.isEmpty()) throw PackageMapTable.invalid(file, "the host has no such file");
      return finish(Objects.requireNonNull(parsed.of(place, text.get())));
    }
  }
}
