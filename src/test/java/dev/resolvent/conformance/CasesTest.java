package dev.resolvent.conformance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Runs each case in spec/cases through batch, and through the stepped, sync and async drivers. */
class CasesTest {
  @TestFactory
  List<DynamicNode> cases() throws IOException {
    return Cases.in(Path.of("spec/cases")).tests();
  }
}
