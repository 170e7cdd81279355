package dev.resolvent.typescript.search;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.machine.stack.Advice;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.subpath.match.MapAdvice;
import dev.resolvent.typescript.options.RuleChange;
import java.util.List;

/**
 * The entry of {@code exports} or {@code imports} that a request has matched.
 *
 * @param lookup what is wanted of it
 * @param owner the manifest
 * @param field "exports" or "imports"
 * @param match the key, its target, and what the key captured
 */
record MapEntry(Lookup lookup, PackageFile owner, String field, KeyMatch match) {
  Finder<FoundFile> walk() {
    return new NamedRule<>(field, match.key(), frameFor(match.target()));
  }

  Finder<FoundFile> frameFor(JsonValue target) {
    if (target instanceof JsonString string) return new StringTarget(this, string.value());
    if (target instanceof JsonObject conditions) return new ConditionalTarget(this, conditions);
    if (target == JsonLiteral.NULL && lookup.has(RuleChange.NULL_TARGET_ENDS_SEARCH))
      return new NullTarget(this);
    return new FirstOf<>(target instanceof JsonArray array ? array.items() : List.<JsonValue>of()) {
      @Override
      protected Finder<FoundFile> searchFor(JsonValue alternative) {
        return frameFor(alternative);
      }
    };
  }

  static Advice nothingFor(String request, String field, PackageFile owner, Lookup lookup) {
    JsonValue map = requireNonNullElse(owner.manifest().get(field), JsonObject.EMPTY);
    List<String> active = lookup.rules().conditions();
    return Advice.saying(
            "The \""
                + field
                + "\" in "
                + owner.url()
                + " lead to no file for "
                + Text.quoted(request)
                + " under the conditions "
                + Text.printable(String.join(", ", active))
                + ".")
        .and(
            field.equals("exports")
                ? MapAdvice.forExports(map, request, active)
                : MapAdvice.forImports(map, request, active));
  }
}
