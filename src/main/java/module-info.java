/**
 * Monte Carlo simulation of redundant systems, checked against exact answers. Start at {@link
 * dev.kofn.Kofn}.
 *
 * @uses dev.kofn.dependence.DependenceModel
 * @provides dev.kofn.dependence.DependenceModel
 * @since 0.2.0
 */
module dev.kofn {
  requires transitive com.fasterxml.jackson.annotation;
  requires transitive org.apache.commons.rng.api;
  requires transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.databind;
  requires com.github.albfernandez.juniversalchardet;
  requires com.samskivert.jmustache;
  requires java.desktop;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.commons.numbers.combinatorics;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.rng.simple;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.snakeyaml.engine;

  // These two do not name themselves, so their jars must keep the file names that Maven gives them.
  requires hipparchus.core;
  requires xchart;

  // For the command line alone, which runs on the class path.
  requires static com.github.marschall.memoryfilesystem;
  requires static info.picocli;
  requires static jdk.httpserver;
  requires static me.tongfei.progressbar;

  exports dev.kofn;
  exports dev.kofn.dependence;
  exports dev.kofn.model;
  exports dev.kofn.result;

  opens dev.kofn.report to
      com.samskivert.jmustache;
  opens dev.kofn.result to
      com.fasterxml.jackson.databind;

  uses dev.kofn.dependence.DependenceModel;

  provides dev.kofn.dependence.DependenceModel with
      dev.kofn.dependence.models.BetaFactor,
      dev.kofn.dependence.models.Shock,
      dev.kofn.dependence.models.MultipleGreekLetter,
      dev.kofn.dependence.models.AlphaFactor,
      dev.kofn.dependence.models.Correlated,
      dev.kofn.dependence.models.Uncertain,
      dev.kofn.dependence.models.PhiFactor,
      dev.kofn.dependence.models.LoadSharing,
      dev.kofn.dependence.models.Standby,
      dev.kofn.dependence.models.Crews,
      dev.kofn.dependence.models.Counts,
      dev.kofn.dependence.models.Change;
}
