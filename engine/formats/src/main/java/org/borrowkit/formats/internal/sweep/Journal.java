package org.borrowkit.formats.internal.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** A file of numbered records. Each has a checksum, so one that a crash tore is dropped. */
final class Journal implements Closeable {
  private static final int HEADER = 2 * Integer.BYTES;

  private final FileChannel channel;
  private final List<Long> starts = new ArrayList<>();
  private long end;

  /** Opens or creates the file, and finds the records that are whole. */
  Journal(Path file) throws IOException {
    channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    for (Optional<byte[]> record = readAt(0); record.isPresent(); record = readAt(end)) {
      starts.add(end);
      end += HEADER + record.get().length;
    }
    channel.truncate(end);
  }

  int size() {
    return starts.size();
  }

  /**
   * Sets the record at an index up to the size. Later records stay only if it is as it was, so that
   * work done over again is not lost until it comes out otherwise.
   */
  void put(int index, byte[] record) {
    if (index < size() && Arrays.equals(read(index), record)) {
      return;
    }
    ByteBuffer buffer =
        ByteBuffer.allocate(HEADER + record.length)
            .putInt(record.length)
            .putInt(checksum(record))
            .put(record)
            .flip();
    try {
      if (index < size()) {
        end = starts.get(index);
        starts.subList(index, size()).clear();
        channel.truncate(end);
      }
      while (buffer.hasRemaining()) {
        channel.write(buffer, end + buffer.position());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    starts.add(end);
    end += buffer.limit();
  }

  byte[] read(int index) {
    try {
      return readAt(starts.get(index))
          .orElseThrow(() -> new IOException("the sweep's journal changed while it ran"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private Optional<byte[]> readAt(long position) throws IOException {
    long left = channel.size() - position - HEADER;
    if (left < 0) {
      return Optional.empty();
    }
    ByteBuffer header = fill(position, HEADER);
    int length = header.getInt(0);
    if (length <= 0 || length > left) {
      return Optional.empty();
    }
    return Optional.of(fill(position + HEADER, length).array())
        .filter(record -> checksum(record) == header.getInt(Integer.BYTES));
  }

  private ByteBuffer fill(long position, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new IOException("the sweep's journal ends early");
      }
    }
    return buffer;
  }

  private static int checksum(byte[] record) {
    CRC32 crc = new CRC32();
    crc.update(record);
    return (int) crc.getValue();
  }
}
