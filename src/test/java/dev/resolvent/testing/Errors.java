package dev.resolvent.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.function.Executable;

/** Assertions on coded errors. */
public final class Errors {
  private Errors() {}

  /** Checks the code, and that the message holds each of the parts. */
  public static ResolveException assertFails(ErrorCode code, Executable action, String... parts) {
    Throwable thrown = assertThrows(RuntimeException.class, action);
    ResolveException error =
        assertInstanceOf(
            ResolveException.class,
            thrown instanceof CompletionException ? thrown.getCause() : thrown);
    assertEquals(code, error.code(), error.getMessage());
    assertContains(error.getMessage(), parts);
    return error;
  }

  public static void assertContains(String text, String... parts) {
    for (String part : parts)
      assertTrue(text.contains(part), () -> "No '" + part + "' in: " + text);
  }
}
