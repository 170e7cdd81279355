package dev.resolvent.cli.check;

import dev.resolvent.cli.terminal.Output;
import dev.resolvent.manifest.text.JsonOutput;
import dev.resolvent.project.CheckResult;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.url.Url;
import java.net.URI;
import java.util.List;

/** Prints the result of a check in SARIF 2.1.0. */
public final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String ROOT_ID = "%SRCROOT%";

  private final Url root;
  private final JsonOutput out;

  /** Files are named from {@code root}. */
  public SarifReport(Url root, Output out) {
    this.root = root;
    this.out = out.json();
  }

  public void print(CheckResult result, boolean listsUnchecked) {
    List<Annotation> remarks = Annotation.allOf(result, listsUnchecked, new PathNames(root));
    out.object().field("$schema", SCHEMA).field("version", "2.1.0").array("runs").object();
    out.object("tool").object("driver").field("name", "Resolvent");
    String version = SarifReport.class.getPackage().getImplementationVersion();
    if (version != null) out.field("version", version);
    out.array("rules");
    remarks.stream()
        .map(Annotation::code)
        .distinct()
        .sorted()
        .forEach(code -> out.object().field("id", code).end());
    out.end().end().end();
    out.object("originalUriBaseIds")
        .object(ROOT_ID)
        .field("uri", root.toUri().toASCIIString())
        .end()
        .end();
    out.field("columnKind", "utf16CodeUnits").array("results");
    remarks.forEach(this::print);
    out.end()
        .object("properties")
        .field("unverified", result.unverified().size())
        .field("passedOver", result.passedOver().size())
        .end();
    out.end().end().end();
  }

  private void print(Annotation remark) {
    out.onNewLine().object().field("ruleId", remark.code()).field("level", remark.level());
    // In a message, brackets would make a link and braces a placeholder.
    String text =
        remark
            .message()
            .replace("[", "\\[")
            .replace("]", "\\]")
            .replace("{", "{{")
            .replace("}", "}}");
    out.object("message").field("text", text).end();
    out.array("locations").object().object("physicalLocation").object("artifactLocation");
    URI uri = remark.file().withLoginHidden().toUri();
    if (remark.file().isWithin(root)) {
      // A colon in the first name would read as a scheme.
      out.field("uri", root.toUri().relativize(uri).toASCIIString().replace(":", "%3A"))
          .field("uriBaseId", ROOT_ID);
    } else {
      out.field("uri", uri.toASCIIString());
    }
    out.end()
        .object("region")
        .field("startLine", remark.line())
        .field("startColumn", remark.column())
        .end();
    out.end().end().end().end();
  }
}
