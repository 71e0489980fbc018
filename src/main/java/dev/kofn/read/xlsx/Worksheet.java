package dev.kofn.read.xlsx;

import java.util.BitSet;
import java.util.List;

/**
 * One sheet of a workbook.
 *
 * @param name the name on its tab
 * @param hidden whether the tab is hidden
 * @param lines the rows that hold anything
 * @param hiddenColumns the columns that are hidden, counted from 0
 */
public record Worksheet(String name, boolean hidden, List<Line> lines, BitSet hiddenColumns) {
  /** A row with its number, counted from 1. Rows that a filter leaves out are hidden. */
  public record Line(int number, boolean hidden, List<Cell> cells) {}

  /** What a cell shows, in its column, counted from 0. */
  public record Cell(int column, String text, Origin origin, boolean struck) {}

  /** Where a cell's text comes from. */
  public enum Origin {
    /** It was typed as text, or a formula gave text. */
    TEXT,
    /** It is a number, a date or a duration. */
    NUMBER,
    /** It is the last result of a formula, in a workbook that is not kept calculated. */
    STALE,
    /** It is a formula with no result. */
    UNCALCULATED,
    /** It is an error such as #DIV/0!. */
    ERROR
  }
}
