package dev.resolvent.pack.output;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the files that must travel with a package's code. */
public final class Licences {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.*[-_.])?((un)?licen[cs]es?|copying|copyright(notice)?|notices?(text)?)([-_.].*)?");
  private static final Pattern CODE = Pattern.compile("(?i).*\\.([cm]?[jt]sx?|json|map|css|html?)");

  private Licences() {}

  /** The licences and notices at the top of a package's directory, in order. */
  public static List<Url> in(Host host, Url directory) {
    return HostFailures.asking(
        directory,
        () ->
            host.list(directory).orElse(List.of()).stream()
                .filter(name -> NAME.matcher(name).matches() && !CODE.matcher(name).matches())
                .sorted()
                .map(name -> ProjectFiles.child(directory, name))
                .filter(host::exists)
                .toList());
  }
}
