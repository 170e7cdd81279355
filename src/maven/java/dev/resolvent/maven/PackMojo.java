package dev.resolvent.maven;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.PackException;
import dev.resolvent.project.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files that some entries reach, with their npm packages, for GraalJS, a browser or
 * Bare.
 */
@Mojo(name = "pack", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class PackMojo extends ProjectMojo {
  /**
   * A pack for GraalJS, with the elements entries, output, include and builtins. By default it goes
   * into the folder js among the module's classes.
   */
  @Parameter private @Nullable GraalJsTarget graaljs;

  /**
   * A pack for a browser, with the elements entries, output, base and nodeEnv. By default it goes
   * into META-INF/resources/assets among the module's classes, which servers serve as /assets/.
   */
  @Parameter private @Nullable BrowserTarget browser;

  /**
   * A bundle for Bare, with the elements entries, output, hosts, linked, offload, builtins, defer,
   * base and encoding. By default it is bare/app.bundle in the build directory.
   */
  @Parameter private @Nullable BareTarget bare;

  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true, required = true)
  private File classesDirectory;

  @Override
  void run() throws MojoFailureException {
    if (graaljs == null && browser == null && bare == null)
      throw new MojoFailureException(
          "There is nothing to pack. Add <graaljs>, <browser> or <bare> to the plugin's configuration, each with its <entries>.");
    for (ConfiguredPack target : Arrays.asList(graaljs, browser, bare)) {
      if (target != null) pack(target);
    }
  }

  private void pack(ConfiguredPack target) throws MojoFailureException {
    if (target.entries.isEmpty())
      throw new MojoFailureException(
          "<" + target.name() + "> needs <entries>: the files to start from.");
    Path output =
        target.output != null
            ? target.output.toPath()
            : target.defaultOutput(classesDirectory.toPath(), buildDirectory().toPath());
    runIfStale(
        "pack for " + target.name(),
        List.of(target.entries, output, target.options()).toString(),
        (builder, report) -> {
          try (Project project = builder.entries(target.entries.toArray(new String[0])).open()) {
            try {
              report.packed(target.write(project, conditions(), output));
              report.dependsOn(target.extentOf(output));
            } catch (PackException e) {
              report.problems(e.problems(), project.directory());
              throw new MojoFailureException(
                  Text.count(e.problems().size(), "error") + ", so nothing was packed.", e);
            }
          }
        });
  }
}
