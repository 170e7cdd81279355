package dev.resolvent.host.disk;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The functions of Linux's C library that list a directory. They are reached through the foreign
 * function API of JDK 22, by reflection, so that the project builds and runs on JDK 17. Addresses
 * are passed as longs, which lets this class call the handles without naming a type of that API.
 */
final class LinuxCalls {
  private static final String FOREIGN = "java.lang.foreign.";
  private static final int O_RDONLY_AND_CLOEXEC = 0x80000;

  private LinuxCalls() {}

  /** Whether the functions can be called without a warning. The first true answer takes a while. */
  static boolean areUsable() {
    if (Runtime.version().feature() < 22 || !"Linux".equals(System.getProperty("os.name")))
      return false;
    if (!Set.of("amd64", "aarch64").contains(System.getProperty("os.arch"))) return false;
    try {
      Object isEnabled =
          Module.class.getMethod("isNativeAccessEnabled").invoke(LinuxCalls.class.getModule());
      return isEnabled.equals(true)
          && Linked.OPEN != null
          && Linked.GETDENTS != null
          && Linked.CLOSE != null;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Returns a file descriptor, or a negative number. */
  static int open(long path) {
    try {
      return (int) requireNonNull(Linked.OPEN).invokeExact(path, O_RDONLY_AND_CLOEXEC);
    } catch (Throwable e) {
      throw unexpected(e);
    }
  }

  /** Returns the number of bytes, which is 0 at the end and negative after an error. */
  static long getdents(int descriptor, long buffer, long length) {
    try {
      return (long) requireNonNull(Linked.GETDENTS).invokeExact(descriptor, buffer, length);
    } catch (Throwable e) {
      throw unexpected(e);
    }
  }

  static void close(int descriptor) {
    try {
      int unused = (int) requireNonNull(Linked.CLOSE).invokeExact(descriptor);
    } catch (Throwable e) {
      throw unexpected(e);
    }
  }

  static long addressOf(ByteBuffer direct) {
    try {
      Class<?> segment = foreign("MemorySegment");
      return (Long)
          segment
              .getMethod("address")
              .invoke(segment.getMethod("ofBuffer", Buffer.class).invoke(null, direct));
    } catch (ReflectiveOperationException e) {
      throw unexpected(e);
    }
  }

  private static RuntimeException unexpected(Throwable thrown) {
    if (thrown instanceof Error error) throw error;
    return new IllegalStateException(thrown);
  }

  private static Class<?> foreign(String name) throws ClassNotFoundException {
    return Class.forName(FOREIGN + name);
  }

  /** Linking waits for the first use of this class. A function that the library lacks is null. */
  private static final class Linked {
    static final @Nullable MethodHandle OPEN = link("open", "JAVA_INT", "JAVA_LONG", "JAVA_INT");
    static final @Nullable MethodHandle GETDENTS =
        link("getdents64", "JAVA_LONG", "JAVA_INT", "JAVA_LONG", "JAVA_LONG");
    static final @Nullable MethodHandle CLOSE = link("close", "JAVA_INT", "JAVA_INT");

    private static @Nullable MethodHandle link(String name, String result, String... parameters) {
      try {
        Class<?> linkers = foreign("Linker");
        Object linker = linkers.getMethod("nativeLinker").invoke(null);
        Object library = linkers.getMethod("defaultLookup").invoke(linker);
        Optional<?> address =
            (Optional<?>)
                foreign("SymbolLookup").getMethod("find", String.class).invoke(library, name);
        if (address.isEmpty()) return null;
        Object noOptions = Array.newInstance(foreign("Linker$Option"), 0);
        return (MethodHandle)
            linkers
                .getMethod(
                    "downcallHandle",
                    foreign("MemorySegment"),
                    foreign("FunctionDescriptor"),
                    noOptions.getClass())
                .invoke(linker, address.get(), signature(result, parameters), noOptions);
      } catch (ReflectiveOperationException e) {
        return null;
      }
    }

    private static Object signature(String result, String... parameters)
        throws ReflectiveOperationException {
      Object layouts = Array.newInstance(foreign("MemoryLayout"), parameters.length);
      for (int i = 0; i < parameters.length; i++) Array.set(layouts, i, layout(parameters[i]));
      return foreign("FunctionDescriptor")
          .getMethod("of", foreign("MemoryLayout"), layouts.getClass())
          .invoke(null, layout(result), layouts);
    }

    private static Object layout(String name) throws ReflectiveOperationException {
      return foreign("ValueLayout").getField(name).get(null);
    }
  }
}
