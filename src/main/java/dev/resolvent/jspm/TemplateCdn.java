package dev.resolvent.jspm;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CDN that is no more than the form of its URLs. */
final class TemplateCdn implements Cdn {
  private static final String NAME = "{name}";
  private static final String VERSION = "{version}";

  // Stand-ins that a URL keeps as they are, wherever they occur.
  private static final String NAME_MARK = "name-of-the-package";
  private static final String VERSION_MARK = "version-of-the-package";

  private final String template;
  private final String prefix;
  private final Pattern form;

  TemplateCdn(String written) {
    Url sample = Url.tryParse(written.replace(NAME, NAME_MARK).replace(VERSION, VERSION_MARK));
    if (sample == null
        || !sample.hasRootedPath()
        || !sample.equals(sample.withoutQueryAndFragment())
        || !sample.path().contains(NAME_MARK)
        || !sample.toString().contains(VERSION_MARK)) {

      throw new IllegalArgumentException(
          Text.quoted(written)
              + " is no directory's URL with "
              + NAME
              + " and "
              + VERSION
              + " in its path");
    }
    template =
        sample.asDirectory().toString().replace(NAME_MARK, NAME).replace(VERSION_MARK, VERSION);
    prefix = template.substring(0, Math.min(template.indexOf(NAME), template.indexOf(VERSION)));
    form =
        Pattern.compile(
            Pattern.quote(template)
                .replace(NAME, "\\E(?:@[^/@]{1,214}/)?[^/@]{1,214}\\Q")
                .replace("@" + VERSION, "@\\E[^/]{1,256}\\Q")
                // With no "@" to mark it, only its digits tell a version from any other directory.
                .replace(VERSION, "\\Ev?[0-9][^/]{0,255}\\Q"));
  }

  @Override
  public Url packageUrl(String name, String version) {
    return Url.parse(template.replace(NAME, name).replace(VERSION, version));
  }

  @Override
  public @Nullable Url boundary(Url directory) {
    if (!directory.toString().startsWith(prefix)) return null;
    Matcher match = form.matcher(directory.toString());
    return match.lookingAt() ? Url.parse(match.group()) : null;
  }
}
