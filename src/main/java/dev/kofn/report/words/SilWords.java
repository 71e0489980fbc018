package dev.kofn.report.words;

import dev.kofn.model.Measure;
import dev.kofn.result.Result;
import java.util.Optional;

/** The low-demand band of IEC 61508 in which a PFDavg lies. */
public final class SilWords {
  /** Where the band of SIL 4, the highest, ends. */
  private static final double LEAST_BANDED = 1e-5;

  private SilWords() {}

  /** The band as a table gives it; empty for another measure. */
  static String cell(Result result) {
    if (result.sil() == null) {
      return result.measure() == Measure.AVERAGE_AVAILABILITY ? "undecided" : "";
    }
    return result.sil() == 0 ? "none" : "SIL " + result.sil();
  }

  static Optional<String> sentence(Result result) {
    if (result.measure() != Measure.AVERAGE_AVAILABILITY || result.failure().isEmpty()) {
      return Optional.empty();
    }
    Integer sil = result.sil();
    if (sil == null) {
      return Optional.of("The simulation does not settle its SIL band.");
    }
    if (sil == 0) {
      return Optional.of("Its PFDavg is 0.1 or more, which reaches no SIL.");
    }
    return Optional.of(
        result.failure().get().value() < LEAST_BANDED
            ? "In low demand, its PFDavg is within the limit of SIL 4, the highest (1e-4)."
            : "In low demand, its PFDavg is in the band of SIL "
                + sil
                + " (1e-"
                + (sil + 1)
                + " up to 1e-"
                + sil
                + ").");
  }
}
