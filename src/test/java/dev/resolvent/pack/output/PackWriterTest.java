package dev.resolvent.pack.output;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Jimfs;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackWriterTest {
  private static final PackFile FILLS_THE_DISK =
      new PackFile(
          "z",
          null,
          out -> {
            throw new IOException("No space left on device");
          });

  @TempDir Path out;

  private static List<PackFile> files(String... pathsAndTexts) {
    List<PackFile> files = new ArrayList<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2)
      files.add(new PackFile(pathsAndTexts[i], null, PackFile.text(pathsAndTexts[i + 1])));
    return files;
  }

  private void write(String... pathsAndTexts) {
    PackWriter.toDirectory(files(pathsAndTexts), out);
  }

  /** Every file with its text, and every folder with "/". */
  private Map<String, String> everything() throws IOException {
    Map<String, String> found = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(out)) {
      for (Path path : paths.skip(1).toList())
        found.put(
            out.relativize(path).toString().replace('\\', '/'),
            Files.isDirectory(path) ? "/" : Files.readString(path));
    }
    return found;
  }

  private Map<String, String> withoutRecord() throws IOException {
    Map<String, String> found = everything();
    found.remove(PackRecord.NAME);
    return found;
  }

  @Test
  void aPackReplacesTheEarlierOneAndKeepsWhatOthersWrote() throws IOException {
    write("same", "1", "changed", "1", "old/gone", "1", "edited", "1", "turns", "1");
    Trees.write(out, "mine", "mine", "edited", "by me");
    FileTime longAgo = FileTime.fromMillis(86_400_000);
    Files.setLastModifiedTime(out.resolve("same"), longAgo);
    write("same", "1", "changed", "2", "turns/folder", "2");
    assertEquals(
        "{changed=2, edited=by me, mine=mine, same=1, turns=/, turns/folder=2}",
        withoutRecord().toString());
    assertEquals(longAgo, Files.getLastModifiedTime(out.resolve("same")));
  }

  @Test
  void aFileOfSomeoneElseIsNeverTakenOverEvenIfItIsTheSame() throws IOException {
    Trees.write(out, "main.js", "1");
    assertFails(IO_FAILURE, () -> write("main.js", "1"), "main.js is in the way");
    assertEquals(Map.of("main.js", "1"), everything());
  }

  @Test
  void aFailureLeavesTheEarlierPackWhole() throws IOException {
    write("a", "1", "old/b", "1");
    Trees.write(out, "z/mine", "mine");
    Map<String, String> before = everything();
    assertFails(IO_FAILURE, () -> write("a", "2", "new/c", "2", "z", "2"), "z is in the way");
    assertEquals(before, everything());
    assertFails(
        IO_FAILURE, () -> PackWriter.toDirectory(List.of(FILLS_THE_DISK), out), "No space left");
    assertEquals(before, everything());
  }

  @Test
  void aFirstPackThatFailsLeavesNothing() {
    List<PackFile> missing =
        List.of(new PackFile("a", null, PackFile.copyOf(Trees.app(""), Url.parse("file:///a"))));
    assertFails(
        IO_FAILURE,
        () -> PackWriter.toDirectory(missing, out.resolve("pack")),
        "Cannot read file:///a");
    assertFalse(Files.exists(out.resolve("pack")));
  }

  @Test
  void theDraftsOfAKilledRunAreRemoved() throws IOException {
    Trees.write(out, DirectoryUpdate.DRAFT + "1/new-0", "half");
    write("a", "1");
    assertEquals(Map.of("a", "1"), withoutRecord());
  }

  @Test
  void aRecordCannotLeadOutOfItsDirectory() throws IOException {
    write("victim", "1");
    String record = Files.readString(out.resolve(PackRecord.NAME)).replace("victim", "../victim");
    Trees.write(out, "inner/" + PackRecord.NAME, record);
    PackWriter.toDirectory(files("a", "1"), out.resolve("inner"));
    assertEquals("1", Files.readString(out.resolve("victim")));
  }

  @Test
  void aRecordThatCannotBeUnderstoodStopsThePack() {
    Trees.write(out, PackRecord.NAME, "{\"packVersion\": 2, \"files\": {}}");
    assertFails(IO_FAILURE, () -> write("a", "1"), "not the record of a pack of version 1");
    Trees.write(out, PackRecord.NAME, "{");
    assertFails(IO_FAILURE, () -> write("a", "1"), PackRecord.NAME + " is damaged");
  }

  @Test
  void pathsStayInsideAndApart() {
    assertFails(INVALID_REQUEST, () -> write("../a", ""), "cannot hold a file at '../a'");
    assertFails(INVALID_REQUEST, () -> write("a", "", "a", ""), "Two files");
  }

  @Test
  void aJarHasTheSameBytesInAnyOrderAndSurvivesAFailure() throws IOException {
    Path jar = out.resolve("app.jar");
    PackWriter.toJar(files("a/b", "1", "c", "2"), jar);
    byte[] first = Files.readAllBytes(jar);
    PackWriter.toJar(files("c", "2", "a/b", "1"), jar);
    assertArrayEquals(first, Files.readAllBytes(jar));
    assertFails(IO_FAILURE, () -> PackWriter.toJar(List.of(FILLS_THE_DISK), jar), "No space left");
    assertArrayEquals(first, Files.readAllBytes(jar));
    try (Stream<Path> left = Files.list(out)) {
      assertEquals(List.of(jar), left.toList());
    }
  }

  @Test
  void aJarThatMerelyHoldsAPackIsNotReplaced() throws IOException {
    Path jar = out.resolve("application.jar");
    for (List<String> names :
        List.of(
            List.of("META-INF/MANIFEST.MF", PackRecord.NAME),
            List.of(PackRecord.NAME, "A.class"))) {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
        for (String name : names) zip.putNextEntry(new ZipEntry(name));
      }
      assertFails(IO_FAILURE, () -> PackWriter.toJar(files("a", "1"), jar), "in the way");
    }
    Path folder = Files.createDirectory(out.resolve("folder.jar"));
    assertFails(IO_FAILURE, () -> PackWriter.toJar(files("a", "1"), folder), "in the way");
  }

  @Test
  void aJarIsReplacedOnAnyFileSystem() throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem()) {
      Path jar = Files.createFile(memory.getPath("a.jar"));
      PackWriter.toJar(files("a", "1"), jar);
      long size = Files.size(jar);
      PackWriter.toJar(files("a", "1", "b", "2"), jar);
      assertTrue(Files.size(jar) > size);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "{\"packVersion\": 1}", "{\"files\": {}}"})
  void aRecordOfAnotherShapeIsRefused(String record) {
    Trees.write(out, PackRecord.NAME, record);
    assertFails(IO_FAILURE, () -> PackRecord.filesIn(out), "is not the record of a pack");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/a", "a//b", "./a", "C:a", "a\\..\\b"})
  void aPathThatCouldLeaveThePackIsRefused(String path) {
    assertFails(INVALID_REQUEST, () -> write(path, "1"), "cannot hold a file");
  }

  @Test
  void aFolderInTheWayUndoesTheMovesBeforeIt() throws IOException {
    Trees.write(out, "z/mine", "");
    assertFails(IO_FAILURE, () -> write("a", "1", "z", "2"), "in the way");
    try (Stream<Path> left = Files.list(out)) {
      assertEquals(List.of(out.resolve("z")), left.toList());
    }
  }

  @Test
  void aJarReplacesNoOtherFile() throws IOException {
    Trees.write(out, "main.js", "source");
    assertFails(
        IO_FAILURE, () -> PackWriter.toJar(files("a", "1"), out.resolve("main.js")), "in the way");
    assertEquals(Map.of("main.js", "source"), everything());
  }
}
