package dev.mtsp.formats.vroom;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step of a solution, in VROOM's whole numbers.
 *
 * @param id of its task or break; empty for a start or an end
 * @param place null for a break
 * @param duration the time driven so far
 * @param distance the metres so far
 * @param load what is on board afterwards; in plan mode it may be negative
 */
public record StepReport(
    StepType type,
    String id,
    String description,
    @Nullable Place place,
    long arrival,
    long waiting,
    long setup,
    long service,
    long duration,
    long distance,
    List<Long> load) {}
