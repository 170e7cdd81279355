package dev.resolvent.graph.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.bare.runtime.BareCondition;
import dev.resolvent.bare.runtime.WalkRules;
import dev.resolvent.driver.Answer;
import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds all that a specifier leads to, on every host of a runtime. It is for one thread. */
public final class BareSearch {
  private record Asked(BareCondition condition, Url place, String specifier) {}

  private final WalkRules runtime;
  private final Host host;
  private final AssetFiles assets;
  private final Map<BareCondition, Algorithm> rules = new EnumMap<>(BareCondition.class);
  private final Map<Asked, List<ConditionalUrl>> results = new HashMap<>();
  private final Map<Url, BareSearch> byImportsMap = new HashMap<>();

  public BareSearch(WalkRules runtime, Host host, AssetFiles assets) {
    this.runtime = runtime;
    this.host = host;
    this.assets = assets;
  }

  /**
   * The results, in the order in which they are found.
   *
   * @throws ResolveException if no host has one, the rules refuse the specifier, or a read fails
   */
  public List<ConditionalUrl> find(String specifier, BareCondition condition, Url parent) {
    Algorithm algorithm = rules.computeIfAbsent(condition, runtime::under);
    return results.computeIfAbsent(
        new Asked(condition, algorithm.cacheKey(parent), specifier),
        asked -> run(algorithm, asked, parent));
  }

  private List<ConditionalUrl> run(Algorithm algorithm, Asked asked, Url parent) {
    Host view = new CandidateHost(asked.condition());
    Trace trace = Trace.of(algorithm.start(asked.specifier(), parent), view);
    ResolveException error = trace.error().orElse(null);
    if (error instanceof NotFoundException) {
      // Only a resolver suggests what may have been meant.
      throw Resolver.of(algorithm, view).trace(asked.specifier(), parent).error().orElse(error);
    }
    if (error != null) throw error;
    List<ConditionalUrl> found = new ArrayList<>(1);
    for (Exchange exchange : trace.exchanges()) {
      if (exchange.question() instanceof Candidate candidate
          && exchange.answer() instanceof Answer.Existence existence
          && existence.exists()) {
        List<String> conditions = new ArrayList<>(List.of(asked.condition().key()));
        conditions.addAll(candidate.conditions());
        found.add(new ConditionalUrl(List.copyOf(conditions), candidate.url()));
      }
    }
    return found;
  }

  /**
   * Whether Bare could load something under a condition. A directory with files in it is an asset.
   */
  public boolean exists(Url url, BareCondition condition) {
    if (runtime.supplies(url)) return true;
    if (condition == BareCondition.ASSET) return !assets.at(url).isEmpty();
    if (DataModule.isOne(url)) return condition != BareCondition.ADDON;
    // The rules offer a specifier such as "../.." as a file first, and Bare fails to read that.
    if (url.isDirectory() && !runtime.allowsDirectories()) return false;
    return url.hasRootedPath() && host.exists(url);
  }

  /**
   * The search for the modules that are loaded under an {@code imports} attribute. Its map may
   * stand alone in the file, or under "imports" as in a package.json.
   */
  public BareSearch withImportsIn(Url file) {
    return byImportsMap.computeIfAbsent(
        file, unused -> new BareSearch(runtime.withImports(importsIn(file)), host, assets));
  }

  private JsonObject importsIn(Url file) {
    String text =
        DataModule.isOne(file)
            ? Text.decode(new DataModule(file).contents())
            : runtime.supplies(file) ? null : host.text(file);
    try {
      JsonValue json = text == null ? null : JsonValue.parse(text);
      if (json instanceof JsonObject whole && whole.get("imports") != null)
        json = whole.get("imports");
      if (json instanceof JsonObject map) return map;
    } catch (JsonException e) {
      throw ResolveException.unreadable(file, e);
    }
    throw new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        "An 'imports' attribute names " + file + ", which holds no JSON object");
  }

  /** The host, with Bare's answers for the candidates. */
  private final class CandidateHost implements Host {
    private final BareCondition condition;

    CandidateHost(BareCondition condition) {
      this.condition = condition;
    }

    @Override
    public @Nullable Manifest manifest(Url url) {
      return host.manifest(url);
    }

    @Override
    public boolean exists(Url url) {
      return BareSearch.this.exists(url, condition);
    }

    @Override
    public boolean isDirectory(Url url, boolean assumed) {
      return host.isDirectory(url, assumed);
    }

    @Override
    public Optional<List<String>> list(Url directory) {
      return host.list(directory);
    }
  }
}
