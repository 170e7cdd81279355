package dev.resolvent.cli;

import dev.resolvent.cli.terminal.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of resolvent-cli.jar. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // By default, the JDK keeps a proxy's login from the proxy when the URL is an https: one.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    // With fewer than three cores, the JDK would start a thread for each reply of a server.
    if (Runtime.getRuntime().availableProcessors() < 3)
      System.getProperties()
          .putIfAbsent("java.util.concurrent.ForkJoinPool.common.parallelism", "2");
    System.exit(
        new Cli(System.in, terminal(), System.getProperty("user.dir"), System.getenv())
            .run(arguments));
  }

  /** It has the raw streams, because System.out would hide a closed pipe and re-encode the text. */
  static Terminal terminal() {
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Terminal.isAttached(),
        System.getenv());
  }
}
