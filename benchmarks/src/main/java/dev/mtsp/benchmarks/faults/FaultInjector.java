package dev.mtsp.benchmarks.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mtsp.benchmarks.cluster.Brokers;
import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Link;
import dev.mtsp.benchmarks.cluster.Service;
import dev.mtsp.benchmarks.cluster.Waiting;
import dev.mtsp.benchmarks.faults.Fault.Harm;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Harms a deployment in a seeded order. Each harm meets each process before any comes twice. */
final class FaultInjector {
  /** Of a freeze or a cut. */
  private static final List<Integer> SECONDS = List.of(1, 2, 4, Fault.LONG_SECONDS);

  /** How a record in Avro's single-object encoding begins. */
  private static final byte[] AVRO_MARK = {(byte) 0xC3, 1};

  private final Deployment deployment;
  private final Random random;
  private final Queue<Fault> upcoming = new ArrayDeque<>();

  FaultInjector(Deployment deployment, Random random) {
    this.deployment = deployment;
    this.random = random;
  }

  /** Has these faults come before any that it draws. */
  void beginWith(List<Fault> faults) {
    upcoming.addAll(faults);
  }

  /** The steps of a rolling upgrade, in the order that the manual gives. */
  List<Fault> upgrade() {
    return Stream.of(deployment.aggregators(), deployment.workers(), List.of(deployment.ingest()))
        .flatMap(List::stream)
        .map(service -> fault(Harm.UPGRADE, service.toString()))
        .toList();
  }

  Fault next() {
    if (upcoming.isEmpty()) {
      shuffle();
    }
    return upcoming.remove();
  }

  /** Causes a fault, and returns once all is whole again. */
  void strike(Fault fault) throws IOException {
    Duration time = Duration.ofSeconds(fault.seconds());
    if (fault.harm() == Harm.CUT) {
      cut(fault.victim(), time);
      return;
    }
    Service victim = named(fault.victim());
    switch (fault.harm()) {
      case FREEZE -> victim.freeze(time);
      case UPGRADE -> deployment.upgrade(victim);
      case RESTART -> {
        victim.stop();
        victim.restart();
      }
      default -> {
        victim.kill();
        if (fault.harm() == Harm.WIPE) {
          deployment.deleteStateOf(victim);
        }
        victim.restart();
      }
    }
    victim.awaitReady();
    if (victim.isBroker()) {
      deployment.kafka().awaitWhole(deployment.brokers().nodes().size());
    }
  }

  private void cut(String victim, Duration time) {
    Brokers brokers = deployment.brokers();
    List<Link> links =
        victim.equals(Fault.ALL_BROKERS)
            ? brokers.links()
            : List.of(brokers.links().get(brokers.nodes().indexOf(named(victim))));
    links.forEach(Link::cut);
    Waiting.pause(time);
    links.forEach(Link::mend);
    deployment.all().forEach(Service::awaitReady);
  }

  private Service named(String name) {
    return deployment.all().stream()
        .filter(service -> service.toString().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(name + " is none of " + deployment.all()));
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
    List<Fault> kills = new ArrayList<>();
    List<Fault> others = new ArrayList<>();
    for (Service service : deployment.all()) {
      kills.add(fault(Harm.KILL, service.toString()));
      others.add(fault(Harm.FREEZE, service.toString()));
      others.add(fault(Harm.RESTART, service.toString()));
    }
    deployment.aggregators().forEach(it -> others.add(fault(Harm.WIPE, it.toString())));
    if (!deployment.brokers().links().isEmpty()) {
      deployment.brokers().nodes().forEach(it -> others.add(fault(Harm.CUT, it.toString())));
      others.add(fault(Harm.CUT, Fault.ALL_BROKERS));
    }
    for (List<Fault> faults : List.of(kills, others)) {
      Collections.shuffle(faults, random);
      upcoming.addAll(faults);
    }
  }

  private Fault fault(Harm harm, String victim) {
    return new Fault(harm, victim, SECONDS.get(random.nextInt(SECONDS.size())));
  }
}
