package dev.kofn.report.words;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of working under a heading: sentences, and perhaps a table that is made as it is read.
 */
public record Section(String heading, List<String> sentences, @Nullable Table table) {}
