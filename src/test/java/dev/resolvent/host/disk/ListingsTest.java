package dev.resolvent.host.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.resolvent.host.DiskHost;
import dev.resolvent.testing.Disks;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ListingsTest {
  @TempDir Path directory;

  private static EntryKind kindOf(DirectoryListing listing, String name) {
    return listing.kindOf(name, FileNames.looseHash(name));
  }

  @Test
  void aTypedListingLeavesUnknownTypesAndOtherCasesToTheDisk() {
    Map<String, Integer> types = Map.of("a.js", 8, "lib", 4, "link", 10, "pipe", 1, "odd", 0);
    ByteBuffer records = ByteBuffer.allocate(24 * types.size()).order(ByteOrder.nativeOrder());
    types.forEach(
        (name, type) ->
            records
                .putLong(1)
                .putLong(0)
                .putShort((short) 24)
                .put(type.byteValue())
                .put(Arrays.copyOf(name.getBytes(UTF_8), 5)));
    TypedListing listing = new TypedListing(records.array());
    assertEquals(
        Arrays.asList(
            EntryKind.FILE,
            EntryKind.DIRECTORY,
            EntryKind.LINK,
            EntryKind.SPECIAL,
            null,
            null,
            EntryKind.ABSENT),
        Stream.of("a.js", "lib", "link", "pipe", "odd", "A.js", "a.j")
            .map(name -> kindOf(listing, name))
            .toList());
  }

  @Test
  @EnabledOnOs(
      value = OS.LINUX,
      architectures = {"amd64", "aarch64"})
  void theNativePathIsTakenExactlyFromJdk22On() {
    // The build enables native access for the tests.
    assertEquals(Runtime.version().feature() >= 22, LinuxCalls.areUsable());
  }

  @Test
  @EnabledOnOs(
      value = OS.LINUX,
      architectures = {"amd64", "aarch64"})
  @EnabledForJreRange(min = JRE.JAVA_22, disabledReason = "Native calls need JDK 22")
  void aNativeListingIsWholeOrNothing() throws IOException {

    for (int i = 0; i < 2_000; i++) Files.createFile(directory.resolve(i + ".js"));
    NativeLister lister = new NativeLister();
    assertNull(lister.list(directory, 4_096));
    assertNull(lister.list(directory.resolve("1.js"), 4_096));
    DirectoryListing whole = lister.list(directory, 1 << 20);
    for (int i = 0; i < 2_000; i++) assertEquals(EntryKind.FILE, kindOf(whole, i + ".js"));
    assertEquals(EntryKind.ABSENT, kindOf(whole, "2000.js"));
  }

  @Test
  void aLargeDirectoryIsListedOnlyOnceManyOfItsNamesHaveBeenAskedFor() {
    ListingPolicy policy = new ListingPolicy(0);
    assertEquals(
        List.of(4 << 10, 32 << 10, 256 << 10, 2 << 20),
        IntStream.range(0, 10_000)
            .map(i -> policy.nativeAllowance())
            .filter(bytes -> bytes > 0)
            .boxed()
            .toList());
  }

  @Test
  void namesThatCollideAreStillFoundAndForgotten() throws IOException {
    // Each choice of letter case has the same loose hash.
    List<String> names =
        IntStream.range(0, 256)
            .mapToObj(
                bits ->
                    Integer.toBinaryString(256 + bits)
                        .substring(1)
                        .replace('0', 'a')
                        .replace('1', 'A'))
            .toList();
    Url root = Trees.write(directory);
    DiskHost disk = Disks.inUse();
    for (String name : names) assertFalse(disk.exists(root.resolve(name)));
    Files.createFile(directory.resolve(names.get(200)));
    disk.invalidate(root.resolve(names.get(200)));
    for (String name : names)
      assertEquals(Files.exists(directory.resolve(name)), disk.exists(root.resolve(name)), name);
  }
}
