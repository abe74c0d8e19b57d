package dev.mtsp.cli.host;

import dev.mtsp.schemas.Topics;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The embedded broker's start, on a thread of its own. Meanwhile the services do all that needs no
 * Kafka, since each of the two takes seconds, mostly on one processor.
 */
@Singleton
class BrokerStart {
  /** Static, as it begins before there are beans. */
  private static volatile @Nullable Future<Broker> broker;

  private static volatile CompletableFuture<Void> classesLoaded =
      CompletableFuture.completedFuture(null);

  /** Loads the classes that take Kafka longest, while the caller is still busy with other work. */
  static void loadClasses() {
    quietenLogging();
    classesLoaded = CompletableFuture.runAsync(Broker::loadClasses);
  }

  /** The result stops the broker, once that has started. */
  static Closeable begin(Path directory, int port) {
    BrokerFailure.endsTheProcess();
    FutureTask<Broker> start =
        new FutureTask<>(
            () -> {
              // Two threads that initialise Kafka's classes in different orders could deadlock.
              classesLoaded.join();
              return Broker.start(directory, port);
            });
    broker = start;
    new Thread(start, "mtsp-broker").start();
    return () -> stop(start);
  }

  /** Until Quarkus has set up logging it keeps every record, down to Kafka's traces. */
  static void quietenLogging() {
    Logger.getLogger("").setLevel(Level.SEVERE);
    // SLF4J prints warnings if a second thread asks for a logger while the first sets it up.
    LoggerFactory.getILoggerFactory();
  }

  /** Ahead of every service's own start. */
  void await(@Observes @Priority(2) StartupEvent event)
      throws ExecutionException, InterruptedException {
    Future<Broker> start = broker;
    if (start != null) {
      // Parses every schema.
      var unused = Topics.all();
      start.get();
    }
  }

  private static void stop(Future<Broker> start) {
    try {
      start.get().close();
    } catch (ExecutionException neverStarted) {
      // The services' start has failed with that cause.
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
