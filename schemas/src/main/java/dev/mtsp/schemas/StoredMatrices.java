package dev.mtsp.schemas;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.schemas.avro.StoredMatrix;
import dev.mtsp.schemas.avro.StoredProfile;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's matrices in the order in which they are stored: that of its costs first, and each
 * only once.
 */
public final class StoredMatrices {
  private final List<CostMatrix> all;

  private StoredMatrices(List<CostMatrix> all) {
    this.all = all;
  }

  /** The matrices of a problem. */
  public static StoredMatrices of(Problem problem) {
    Stream<CostMatrix> costs =
        problem.costs() instanceof CostMatrix matrix ? Stream.of(matrix) : Stream.empty();
    Stream<CostMatrix> tables =
        Stream.concat(Stream.of(ownTablesOf(problem)), problem.profiles().values().stream())
            .flatMap(it -> Stream.of(it.matrix(), it.distances(), it.costs()))
            .filter(Objects::nonNull);
    return new StoredMatrices(Stream.concat(costs, tables).distinct().toList());
  }

  /** Reads matrices of one size by rows, so that none is in memory twice. */
  static StoredMatrices read(List<StoredMatrix> heads, int size, InputStream in)
      throws IOException {
    DataInputStream cells = new DataInputStream(in);
    List<CostMatrix> all = new ArrayList<>();
    for (StoredMatrix head : heads) {
      byte[] bytes = new byte[size * Double.BYTES];
      double[] row = new double[size];
      CostMatrix.Builder matrix = CostMatrix.builder();
      for (int from = 0; from < size; from++) {
        cells.readFully(bytes);
        asDoubles(bytes).get(row);
        matrix.addRow(row);
      }
      all.add(matrix.build(head.getUnit() == null ? null : Unit.valueOf(head.getUnit())));
    }
    return new StoredMatrices(all);
  }

  static Profile ownTablesOf(Problem problem) {
    return new Profile(null, problem.distances(), problem.legCosts());
  }

  /** The memory that their cells take. */
  public long bytes() {
    return all.stream().mapToLong(it -> (long) Double.BYTES * it.size() * it.size()).sum();
  }

  List<StoredMatrix> heads() {
    return all.stream()
        .map(it -> new StoredMatrix(it.unit() == null ? null : it.unit().name()))
        .toList();
  }

  CostMatrix first() {
    return all.get(0);
  }

  StoredProfile stored(Profile profile) {
    return new StoredProfile(
        numberOf(profile.matrix()), numberOf(profile.distances()), numberOf(profile.costs()));
  }

  Profile profileOf(StoredProfile stored) {
    return new Profile(get(stored.getMatrix()), get(stored.getDistances()), get(stored.getCosts()));
  }

  void write(OutputStream out) throws IOException {
    for (CostMatrix matrix : all) {
      byte[] bytes = new byte[matrix.size() * Double.BYTES];
      DoubleBuffer row = asDoubles(bytes);
      for (int from = 0; from < matrix.size(); from++) {
        for (int to = 0; to < matrix.size(); to++) {
          row.put(to, matrix.get(from, to));
        }
        out.write(bytes);
      }
    }
  }

  private @Nullable Integer numberOf(@Nullable CostMatrix matrix) {
    return matrix == null ? null : all.indexOf(matrix);
  }

  private @Nullable CostMatrix get(@Nullable Integer number) {
    return number == null ? null : all.get(number);
  }

  private static DoubleBuffer asDoubles(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
  }
}
