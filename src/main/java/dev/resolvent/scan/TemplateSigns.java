package dev.resolvent.scan;

import java.util.regex.Pattern;

/** Recognizes the template languages of servers and site generators in the parts of a page. */
final class TemplateSigns {
  /** JSP, EJS, ERB, PHP, FreeMarker, Jinja, and the inlined expressions of Thymeleaf. */
  private static final String DIRECTIVES =
      "<%|<\\?(?:php|=)|</?[#@][a-z]|\\{%[ -]|\\[[\\[(][$#@*]\\{|\\[#[a-z]";

  /** Mustache, Qute, the expression languages, Velocity and Razor. Code has such text as well. */
  private static final String EXPRESSIONS =
      "\\{[{%#@!]|[$#@]!?\\{|#(?:set|if|foreach|parse) ?\\(|(?m:^@(?:model|page|using|extends|section)\\b)";

  private static final Pattern IN_CODE = Pattern.compile(DIRECTIVES);
  private static final Pattern IN_TEXT = Pattern.compile(DIRECTIVES + "|" + EXPRESSIONS);

  /** No real URL of a script has a brace, a variable, or a placeholder such as "%PUBLIC_URL%". */
  private static final Pattern IN_URL =
      Pattern.compile(
          "[{<]|\\[[\\[(#=]|(?:^|/)\\$[!\\w]|^~/|^@\\w++[.(]|%[A-Za-z_][\\w.]{2,}+%|@[\\w.]++@");

  /** The attributes of Thymeleaf, Wicket, JSF and ASP.NET, and the tags of their libraries. */
  private static final Pattern NAME =
      Pattern.compile("(?:th|layout|sec|wicket|jsf|c|fmt|jsp|spring|ui|h|f|t|g):|data-th-|asp-");

  private TemplateSigns() {}

  static boolean areInCode(String code) {
    return IN_CODE.matcher(code).find();
  }

  static boolean areInText(String text) {
    return IN_TEXT.matcher(text).find();
  }

  static boolean areInUrl(String url) {
    return IN_URL.matcher(url).find();
  }

  /** A specifier may start with "$" or "~", as those of frameworks and aliases do. */
  static boolean areInSpecifier(String specifier) {
    return !specifier.startsWith("data:") && (specifier.contains("{") || specifier.contains("<"));
  }

  static boolean areIn(MarkupTag tag) {
    return NAME.matcher(tag.name()).lookingAt()
        || tag.attributes().stream().anyMatch(TemplateSigns::areIn);
  }

  private static boolean areIn(MarkupTag.Attribute attribute) {
    String name = attribute.name();
    boolean isUrl = name.equals("src") || name.equals("href");
    return NAME.matcher(name).lookingAt()
        || name.equals("xmlns:th")
        || areInText(attribute.value())
        || (isUrl && attribute.value().startsWith("{"));
  }
}
