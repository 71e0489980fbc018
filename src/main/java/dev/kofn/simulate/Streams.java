package dev.kofn.simulate;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The random streams of one run: one for each block of trials, reached directly by its number.
 *
 * <p>A stream depends on nothing but the key and the block, so a run gives the same counts on any
 * number of threads or machines.
 */
public record Streams(long key0, long key1) {
  /** The streams for a seed and a path of names, such as scenario, case and replicate. */
  public static Streams of(long seed, String... names) {
    Streams streams = new Streams(seed, 0);
    for (String name : names) {
      streams = streams.branch(name);
    }
    return streams;
  }

  /** Streams that are independent of these, and of every other branch. */
  public Streams branch(String name) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(ByteBuffer.allocate(2 * Long.BYTES).putLong(key0).putLong(key1).array());
      ByteBuffer hash = ByteBuffer.wrap(digest.digest(name.getBytes(StandardCharsets.UTF_8)));
      return new Streams(hash.getLong(), hash.getLong());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** The generator of one block: counter-based Philox seeds the faster xoshiro256++. */
  public UniformRandomProvider block(long number) {
    UniformRandomProvider philox =
        RandomSource.PHILOX_4X64.create(new long[] {key0, key1, 0, 0, number, 0});
    return RandomSource.XO_SHI_RO_256_PP.create(
        new long[] {philox.nextLong(), philox.nextLong(), philox.nextLong(), philox.nextLong()});
  }
}
