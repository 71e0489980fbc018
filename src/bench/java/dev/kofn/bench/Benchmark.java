package dev.kofn.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures kofn beside its peers, in one run on one machine. Start it with {@code bench/run}.
 * Contenders take turns, and each figure is the median of its turns.
 */
public final class Benchmark {
  private Benchmark() {}

  /** Runs the named sections, or all of them. */
  public static void main(String[] wanted) {
    Map<String, Runnable> sections = new LinkedHashMap<>();
    // First, so that kofn meets the trees with a cold JVM.
    sections.put("trees", TreeSections::trees);
    sections.put("hard-trees", TreeSections::hardTrees);
    sections.put("cutsets", CutSetSection::run);
    sections.put("stress", StressSections::stress);
    sections.put("rare", TreeSections::rare);
    sections.put("rare-histories", RareHistorySections::speed);
    sections.put("rare-coverage", RareHistorySections::coverage);
    sections.put("rare-random", RareHistorySections::againstExact);
    sections.put("rare-direct", RareHistorySections::againstDirect);
    sections.put("kernel", KernelSections::kernel);
    sections.put("dependence", KernelSections::dependence);
    sections.put("histories", HistorySections::histories);
    sections.put("exact", ExactSections::exact);
    sections.put("scale", ScaleSections::scale);
    sections.put("stop", StopSections::stop);
    sections.put("explorer", ExplorerSection::run);
    sections.put("spark", ScaleSections::spark);
    for (String name : wanted.length == 0 ? sections.keySet() : List.of(wanted)) {
      System.out.println("\n== " + name);
      sections
          .getOrDefault(name, () -> System.out.println("the sections are " + sections.keySet()))
          .run();
    }
  }
}
