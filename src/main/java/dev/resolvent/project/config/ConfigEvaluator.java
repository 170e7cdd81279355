package dev.resolvent.project.config;

import dev.resolvent.project.config.ConfigValue.Constant;
import dev.resolvent.project.config.ConfigValue.Items;
import dev.resolvent.project.config.ConfigValue.Location;
import dev.resolvent.project.config.ConfigValue.RegExpValue;
import dev.resolvent.project.config.ConfigValue.StringValue;
import dev.resolvent.project.config.ConfigValue.Table;
import dev.resolvent.scan.token.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Works out the expressions that configs use for paths and tables: literals, variables, sums,
 * templates and the functions of {@code node:path}. Anything else is unknown. Nothing is run.
 */
final class ConfigEvaluator {
  private static final int DEEPEST = 32;
  private static final int MOST_ITEMS = 10_000;
  private static final int MOST_STEPS = 2_000_000;

  private final ConfigTokens tokens;
  private final PathFunctions paths;

  /** Where the first value of each variable starts. Scopes are not told apart. */
  private final Map<String, Integer> declarations = new HashMap<>();

  private final Map<String, ConfigValue> variables = new HashMap<>();
  private int depth;
  private long steps;

  ConfigEvaluator(ConfigTokens tokens, PathFunctions paths) {
    this.tokens = tokens;
    this.paths = paths;
    for (int at = 0; at < tokens.size(); at++) {
      String word = Token.isWord(tokens.kind(at)) ? tokens.text(at) : "";
      if (!word.equals("const") && !word.equals("let") && !word.equals("var")) continue;
      // A simple type, as in "const root: string", may come before the value.
      int equals = tokens.kind(at + 2) == ':' ? at + 4 : at + 2;
      if (tokens.kind(equals) == '=') declarations.putIfAbsent(tokens.name(at + 1), equals + 1);
    }
  }

  /** The value of the expression that starts at a token. */
  ConfigValue at(int start) {
    return steps > MOST_STEPS ? Constant.UNKNOWN : between(start, tokens.endOfExpression(start));
  }

  private ConfigValue between(int start, int end) {
    steps += end - start;
    if (start >= end || depth == DEEPEST || steps > MOST_STEPS) return Constant.UNKNOWN;
    depth++;
    ConfigValue value = choice(start, end);
    depth--;
    return value;
  }

  /** Either branch of a condition may be taken, so both count. */
  private ConfigValue choice(int start, int end) {
    int question = find('?', start, end);
    int split = question < end ? find(':', question, end) : find('|', start, end);
    if (question < end && split < end)
      return either(between(question + 1, split), between(split + 1, end));
    split = Math.min(question, split);
    if (split < end) return either(between(start, split), between(split + 2, end));
    int and = find('&', start, end);
    return and < end ? between(and + 2, end) : sum(start, end);
  }

  private static ConfigValue either(ConfigValue one, ConfigValue other) {
    return new Items(
        Stream.concat(one.asList().stream(), other.asList().stream()).limit(MOST_ITEMS).toList());
  }

  private int find(int kind, int start, int end) {
    int at = start;
    while (at < end && tokens.kind(at) != kind) at = tokens.after(at);
    return Math.min(at, end);
  }

  private ConfigValue sum(int start, int end) {
    ConfigValue sum = new StringValue("");
    for (int at = start; at < end; ) {
      int plus = find('+', at, end);
      sum = paths.add(sum, term(tokens.kind(at) == Token.NEW ? at + 1 : at, plus));
      at = plus + 1;
    }
    return sum;
  }

  private ConfigValue term(int start, int end) {
    int next = tokens.after(start);
    ConfigValue value;
    if (Token.isWord(tokens.kind(start))) {
      List<String> names = new ArrayList<>(List.of(tokens.text(start)));
      for (; next < end && tokens.kind(next) == '.'; next += 2) names.add(tokens.text(next + 1));
      boolean isCall = next < end && tokens.kind(next) == '(';
      value = isCall ? paths.call(String.join(".", names), valuesIn(next)) : named(names);
      if (isCall) next = tokens.after(next);
    } else {
      value = literal(start);
    }
    while (next < end && tokens.kind(next) == '.') {
      value = member(value, tokens.text(next + 1));
      next = tokens.kind(next + 2) == '(' ? tokens.after(next + 2) : next + 2;
    }
    boolean isTypeAssertion =
        tokens.kind(next) == '!'
            || tokens.text(next).equals("as")
            || tokens.text(next).equals("satisfies");
    return next >= end || isTypeAssertion ? value : Constant.UNKNOWN;
  }

  private ConfigValue named(List<String> names) {
    ConfigValue ofRuntime = paths.valueOf(String.join(".", names));
    Integer declaration = declarations.get(names.get(0));
    if (ofRuntime != Constant.UNKNOWN || declaration == null) return ofRuntime;
    // A variable counts as unknown while it is worked out, so that "const a = a" does not loop.
    ConfigValue value = variables.putIfAbsent(names.get(0), Constant.UNKNOWN);
    if (value == null) {
      value = at(declaration);
      variables.put(names.get(0), value);
    }
    for (String name : names.subList(1, names.size())) value = member(value, name);
    return value;
  }

  private static ConfigValue member(ConfigValue value, String name) {
    if (value instanceof Table table) return table.members().getOrDefault(name, Constant.UNKNOWN);
    return switch (name) {
      case "pathname", "href", "toString", "filter", "concat" -> value;
      // On a path, this most likely turns backslashes into slashes, and so changes no URL.
      case "replace", "replaceAll" ->
          value instanceof Location path ? new Location(path.url(), true) : Constant.UNKNOWN;
      default -> Constant.UNKNOWN;
    };
  }

  private ConfigValue literal(int at) {
    String text = tokens.text(at);
    return switch (tokens.kind(at)) {
      case Token.STRING -> new StringValue(text);
      case '(' -> at(at + 1);
      case '[' -> new Items(valuesIn(at));
      case '{' -> table(at);
      case Token.OPERATOR -> text.startsWith("`") ? template(at) : Constant.UNKNOWN;
      case Token.VALUE ->
          text.startsWith("/")
              ? new RegExpValue(text.substring(1, text.lastIndexOf('/')))
              : Constant.UNKNOWN;
      default -> Constant.UNKNOWN;
    };
  }

  private List<ConfigValue> valuesIn(int bracket) {
    List<ConfigValue> values = new ArrayList<>();
    for (int item : tokens.itemsIn(bracket)) {
      if (values.size() > MOST_ITEMS) break;
      if (isSpread(item)) values.addAll(at(item + 1).asList());
      else values.add(at(item));
    }
    steps += values.size();
    return values;
  }

  private boolean isSpread(int item) {
    return tokens.kind(item) == Token.OPERATOR && tokens.text(item).equals("...");
  }

  private ConfigValue table(int brace) {
    Map<String, ConfigValue> members = new LinkedHashMap<>();
    for (int item : tokens.itemsIn(brace)) {
      int colon = tokens.after(item);
      if (isSpread(item)) {
        for (ConfigValue spread : at(item + 1).asList()) {
          if (!(spread instanceof Table other) || steps > MOST_STEPS) continue;
          members.putAll(other.members());
          steps += other.members().size();
        }
      } else if (tokens.kind(item) != '[') {
        members.put(tokens.name(item), at(tokens.kind(colon) == ':' ? colon + 1 : item));
      } else if (at(item + 1) instanceof StringValue key) {
        members.put(key.text(), at(colon + 1));
      }
    }
    return new Table(members);
  }

  /** Each piece of a template's text is one token, with the marks on either side of it. */
  private ConfigValue template(int start) {
    ConfigValue sum = new StringValue("");
    for (int piece = start;
        piece < tokens.after(start);
        piece = tokens.endOfExpression(piece + 1)) {
      String text = tokens.text(piece);
      boolean isLast = tokens.kind(piece) == Token.VALUE;
      if (text.length() < (isLast ? 2 : 3)) break;
      sum = paths.add(sum, new StringValue(text.substring(1, text.length() - (isLast ? 1 : 2))));
      if (isLast) return sum;
      sum = paths.add(sum, at(piece + 1));
    }
    return Constant.UNKNOWN;
  }
}
