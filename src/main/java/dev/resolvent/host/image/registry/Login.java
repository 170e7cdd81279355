package dev.resolvent.host.image.registry;

import dev.resolvent.host.http.Origins;
import dev.resolvent.manifest.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The credentials to present to a registry.
 *
 * @param authorization the value of a basic {@code Authorization} header, or null to stay anonymous
 * @param explanation text for error messages that says where the login came from, or why there is
 *     none
 */
public record Login(@Nullable String authorization, String explanation) {
  public static Login of(String user, String password, String source) {
    return new Login(
        Origins.basic(user, password),
        "it refused the credentials of " + Text.quoted(user) + source);
  }

  public static Login none(String why) {
    return new Login(null, "it wants credentials, or has no such repository; " + why);
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return explanation;
  }
}
