package dev.resolvent.host.disk;

import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The entries of a directory with their types, as Linux's {@code getdents64} returns them. */
final class TypedListing implements DirectoryListing {
  // Where the fields of a struct linux_dirent64 start.
  private static final int LENGTH = 16;
  private static final int TYPE = 18;
  private static final int NAME = 19;

  private static final int DT_UNKNOWN = 0;
  private static final int DT_DIR = 4;
  private static final int DT_REG = 8;
  private static final int DT_LNK = 10;

  private static final int MOST_PROBES = 64;

  private final byte[] records;

  /**
   * Open addressing. A slot has a name's loose hash in its upper half, and its offset in the lower.
   */
  private final long[] slots;

  private boolean isWhole = true;

  TypedListing(byte[] records) {
    this.records = records;
    // A record takes 24 bytes or more, so the table stays under two thirds full.
    this.slots = new long[Integer.highestOneBit(records.length / 8 + 1)];
    for (int at = 0; at < records.length; at += lengthAt(at)) enter(at + NAME);
  }

  private int lengthAt(int record) {
    int first = records[record + LENGTH] & 0xFF;
    int second = records[record + LENGTH + 1] & 0xFF;
    return ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN
        ? first | second << 8
        : second | first << 8;
  }

  private void enter(int name) {
    int hash = 0;
    for (int i = name; records[i] != 0; i++) hash = FileNames.extend(hash, records[i]);
    int first = FileNames.slotOf(hash, slots.length);
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      int slot = (first + probe) & (slots.length - 1);
      if (slots[slot] == 0) {
        slots[slot] = (long) hash << 32 | name;
        return;
      }
    }
    isWhole = false;
  }

  @Override
  public @Nullable EntryKind kindOf(String name, int looseHash) {
    boolean isAbsent = isWhole;
    int first = FileNames.slotOf(looseHash, slots.length);
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      long slot = slots[(first + probe) & (slots.length - 1)];
      if (slot == 0) break;
      if ((int) (slot >>> 32) != looseHash) continue;
      if (spells((int) slot, name)) return kindAt((int) slot - NAME + TYPE);
      // The name may differ only in case, and some file systems take that for the same.
      isAbsent = false;
    }
    return isAbsent ? EntryKind.ABSENT : null;
  }

  private boolean spells(int offset, String name) {
    for (int i = 0; i < name.length(); i++) {
      if (records[offset + i] != name.charAt(i)) return false;
    }
    return records[offset + name.length()] == 0;
  }

  private @Nullable EntryKind kindAt(int type) {
    return switch (records[type]) {
      case DT_UNKNOWN -> null;
      case DT_DIR -> EntryKind.DIRECTORY;
      case DT_REG -> EntryKind.FILE;
      case DT_LNK -> EntryKind.LINK;
      default -> EntryKind.SPECIAL;
    };
  }

  @Override
  public long weight() {
    return 64 + records.length + 8L * slots.length;
  }
}
