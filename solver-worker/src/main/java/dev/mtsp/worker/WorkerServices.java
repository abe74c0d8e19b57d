package dev.mtsp.worker;

import dev.mtsp.kit.kafka.ProblemStore;
import dev.mtsp.kit.kafka.Publisher;
import dev.mtsp.kit.process.MemoryBudget;
import io.micrometer.core.instrument.Counter;

/** What every task of a worker uses. */
record WorkerServices(
    Publisher publisher,
    ProblemStore problems,
    MemoryBudget memory,
    JobUpdates updates,
    Queues queues,
    Counter searchSeconds) {}
