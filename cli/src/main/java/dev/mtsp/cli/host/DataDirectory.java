package dev.mtsp.cli.host;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.kafka.common.utils.Utils;

/** Where a pipeline keeps its data, locked for one process. */
final class DataDirectory implements Closeable {
  /**
   * The version of the layout and of the records in it. It rises when an earlier release would
   * damage them.
   */
  private static final String FORMAT = "2";

  /** Formats that this release opens as they are. */
  private static final Set<String> EARLIER = Set.of("1");

  private final Path root;
  private final boolean temporary;
  private final FileChannel lock;

  private DataDirectory(Path root, boolean temporary) throws IOException {
    this.root = root.toAbsolutePath().normalize();
    this.temporary = temporary;
    try {
      this.lock = FileChannel.open(Files.createDirectories(root).resolve("lock"), CREATE, WRITE);
    } catch (FileSystemException fault) {
      throw new IOException("data directory " + root + " is not a folder to write in", fault);
    }
  }

  /** Opens a directory, which is made if it is missing. */
  static DataDirectory open(Path root) throws IOException {
    return claim(new DataDirectory(root, false));
  }

  /** A new directory that is deleted when it is closed. */
  static DataDirectory temporary() throws IOException {
    return claim(new DataDirectory(Files.createTempDirectory("mtsp-"), true));
  }

  /** The embedded broker's topics: all that must be kept. */
  Path kafka() {
    return root.resolve("kafka");
  }

  /** The aggregator's stores, which it can rebuild from the topics. */
  Path aggregator() {
    return root.resolve("aggregator");
  }

  /** Uploads in progress, and the HTTP server's cache. */
  Path scratch() {
    return root.resolve("scratch");
  }

  @Override
  public void close() throws IOException {
    lock.close();
    if (temporary) {
      Utils.delete(root.toFile());
    }
  }

  private static DataDirectory claim(DataDirectory directory) throws IOException {
    try {
      directory.lock();
      directory.markFormat();
      return directory;
    } catch (IOException refusal) {
      directory.close();
      throw refusal;
    }
  }

  private void lock() throws IOException {
    String inUse = "data directory " + root + " is in use by another mtsp";
    try {
      if (lock.tryLock() == null) {
        throw new IOException(inUse);
      }
    } catch (OverlappingFileLockException byThisProcess) {
      throw new IOException(inUse, byThisProcess);
    }
  }

  private void markFormat() throws IOException {
    Path mark = root.resolve("mtsp-format");
    String format = Files.exists(mark) ? Files.readString(mark).strip() : "";
    if (format.isEmpty() || EARLIER.contains(format)) {
      Files.writeString(mark, FORMAT + "\n");
    } else if (!format.equals(FORMAT)) {
      throw new IOException(
          "data directory %s has format %s, and this mtsp reads %s; use a later release"
              .formatted(root, format, FORMAT));
    }
  }
}
