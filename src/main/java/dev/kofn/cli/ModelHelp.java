package dev.kofn.cli;

import static java.util.stream.Collectors.joining;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Key;
import dev.kofn.structure.Models;
import java.util.List;
import picocli.CommandLine;

/** The part of the help that lists the known dependence models with their keys. */
final class ModelHelp {
  private static final int NAME_COLUMN = 16;

  private ModelHelp() {}

  static String render(CommandLine.Help help) {
    int width = help.commandSpec().usageMessage().width();
    CommandLine.Help.TextTable table =
        CommandLine.Help.TextTable.forColumns(
            help.colorScheme(),
            new CommandLine.Help.Column(NAME_COLUMN, 2, CommandLine.Help.Column.Overflow.SPAN),
            new CommandLine.Help.Column(
                width - NAME_COLUMN, 0, CommandLine.Help.Column.Overflow.WRAP));
    for (DependenceModel model : new Models(List.of()).all()) {
      table.addRowValues(
          model.name(),
          DeclaredModel.keysOf(model).stream().map(Key::toString).collect(joining(", ")));
    }
    return help.createHeading("%nModels and their keys:%n") + table;
  }
}
