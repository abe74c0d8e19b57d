package dev.mtsp.benchmarks.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Service;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Harms a deployment in a seeded order. Each harm meets each process before any comes twice. */
final class Saboteur {
  /** Long enough, now and then, for a task's lock and a transaction to run out. */
  private static final List<Integer> FREEZE_SECONDS = List.of(1, 2, 4, 18);

  /** How a record in Avro's single-object encoding begins. */
  private static final byte[] AVRO_MARK = {(byte) 0xC3, 1};

  private enum Harm {
    KILL,
    FREEZE,
    RESTART
  }

  private record Fault(Harm harm, Service victim) {}

  private final Deployment deployment;
  private final Random random;
  private final Queue<Fault> deck = new ArrayDeque<>();

  Saboteur(Deployment deployment, Random random) {
    this.deployment = deployment;
    this.random = random;
  }

  /** Causes the next fault, and says what it was once its victim is ready again. */
  String strike() {
    if (deck.isEmpty()) {
      shuffle();
    }
    Fault fault = deck.remove();
    Service victim = fault.victim();
    switch (fault.harm()) {
      case KILL -> victim.kill();
      case RESTART -> victim.stop();
      case FREEZE ->
          victim.freeze(
              Duration.ofSeconds(FREEZE_SECONDS.get(random.nextInt(FREEZE_SECONDS.size()))));
    }
    if (fault.harm() != Harm.FREEZE) {
      victim.restart();
    }
    victim.awaitReady();
    return fault.harm() + " " + victim;
  }

  /** Writes random bytes to each topic, the changelogs too, half of the time behind Avro's mark. */
  void writeGarbage() throws ExecutionException, InterruptedException {
    try (KafkaProducer<byte[], byte[]> producer = deployment.kafka().producer()) {
      for (String topic : deployment.kafka().topics()) {
        byte[] value = new byte[AVRO_MARK.length + random.nextInt(200)];
        random.nextBytes(value);
        if (random.nextBoolean()) {
          System.arraycopy(AVRO_MARK, 0, value, 0, AVRO_MARK.length);
        }
        byte[] key = ("garbage " + random.nextInt()).getBytes(UTF_8);
        producer.send(new ProducerRecord<>(topic, key, value)).get();
      }
    }
  }

  /** The kills come first, so that even a short run kills every process. */
  private void shuffle() {
    for (List<Harm> harms : List.of(List.of(Harm.KILL), List.of(Harm.FREEZE, Harm.RESTART))) {
      List<Fault> faults = new ArrayList<>();
      harms.forEach(harm -> deployment.all().forEach(it -> faults.add(new Fault(harm, it))));
      Collections.shuffle(faults, random);
      deck.addAll(faults);
    }
  }
}
