package dev.kofn.cli;

import dev.kofn.Kofn;
import dev.kofn.report.CoefficientReport;
import dev.kofn.report.ReportFiles;
import dev.kofn.result.CoefficientTable;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "coefficients",
    description = "Prints the at-least coefficients for up to N members.",
    footer = {"%nExample:", "  kofn coefficients 10"})
final class CoefficientsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "N", description = "The largest number of members.")
  private int members;

  @Mixin private final Output output = new Output();

  @Override
  public Integer call() throws IOException {
    output.check(false, ReportFiles.COEFFICIENTS);
    CoefficientTable table = Kofn.coefficients(members);
    output.print(
        () -> CoefficientReport.text(table, output.out()),
        table,
        () -> CoefficientReport.csv(table, output.out()));
    output.save(false, directory -> ReportFiles.write(table, directory));
    return Main.DONE;
  }
}
