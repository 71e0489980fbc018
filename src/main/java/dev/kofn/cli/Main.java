package dev.kofn.cli;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.InputException;
import dev.kofn.result.Version;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The kofn command. */
@Command(
    name = "kofn",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Simulates redundant systems, and checks the result against the exact answer.",
    footer = {
      "%nExamples:",
      "  kofn run scenarios",
      "  kofn run --at-least 6 --of 8 --reliability 0.8 --beta 0.1",
      "%nExit status: 0 done; 1 the engines disagree or the claim fails; 2 bad input; 3 anything"
          + " else."
    })
public final class Main {
  static final int DONE = 0;
  static final int REFUTED = 1;
  static final int BAD_INPUT = 2;
  static final int TROUBLE = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          ExploreCommand.class,
          StressCommand.class,
          ExactCommand.class,
          SweepCommand.class,
          SolveCommand.class,
          CoverageCommand.class,
          FitCommand.class,
          CoefficientsCommand.class,
          ReportCommand.class,
          ExportCommand.class,
          InitCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  private static final Set<String> TAKE_MODELS = Set.of("run", "exact", "sweep", "solve");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    if (arguments.length > 0 && TAKE_MODELS.contains(arguments[0])) {
      Rehearsal.start();
    }
    // Picocli would look for Groovy, and load converters for types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Interruption.install();
    System.exit(execute(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
  }

  /** Runs a command on the given streams, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... typed) {
    List<String> arguments = Misuse.understood(List.of(typed));
    Optional<String> noCommand = Misuse.ofCommand(arguments);
    if (noCommand.isPresent()) {
      return misuse(noCommand.get(), "kofn", err);
    }
    CommandLine commandLine =
        commandLine(arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(
                (problem, given) ->
                    misuse(
                        Misuse.of(problem),
                        problem.getCommandLine().getCommandSpec().qualifiedName(),
                        err))
            .setExecutionExceptionHandler((problem, command, parsed) -> failure(problem, err));
    Converters.register(commandLine);
    for (CommandLine command : commandLine.getSubcommands().values()) {
      command
          .getHelpSectionMap()
          .put(
              CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST,
              help ->
                  OptionGroups.render(help)
                      + (TAKE_MODELS.contains(command.getCommandName())
                          ? ModelHelp.render(help)
                          : ""));
    }
    int status;
    try {
      status = commandLine.execute(arguments.toArray(String[]::new));
    } catch (VirtualMachineError | LinkageError e) {
      status = failure(e, err);
    }
    if (out.checkError()) {
      err.println("kofn: the results could not be written to standard output");
      status = TROUBLE;
    }
    err.flush();
    return status;
  }

  /** If the arguments name a command, only that one is loaded, which shortens the start. */
  static CommandLine commandLine(List<String> arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> !arguments.isEmpty() && name(command).equals(arguments.get(0)))
            .toList();
    CommandLine commandLine = new CommandLine(new Main());
    // A method reference here would keep picocli's largest class out of the launcher's archive.
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      commandLine.addSubcommand(command);
    }
    return commandLine;
  }

  static List<String> names() {
    return COMMANDS.stream().map(Main::name).toList();
  }

  private static String name(Class<?> command) {
    return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Main.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }

  private static int misuse(String problem, String command, PrintWriter err) {
    err.println("kofn: " + problem);
    err.println("See '" + command + " --help'.");
    err.flush();
    return BAD_INPUT;
  }

  private static int failure(Throwable problem, PrintWriter err) {
    if (problem instanceof InputException) {
      err.println("kofn: " + problem.getMessage());
      return BAD_INPUT;
    }
    if (problem instanceof IOException) {
      err.println("kofn: " + problem.getMessage());
    } else if (problem instanceof OutOfMemoryError) {
      err.println("kofn: out of memory; give Java more, as with JAVA_OPTS=-Xmx4g");
    } else {
      err.println("kofn: internal error: " + problem + ". Set KOFN_TRACE=1 to see where.");
    }
    if (System.getenv("KOFN_TRACE") != null) {
      problem.printStackTrace(err);
    }
    return TROUBLE;
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"kofn " + Version.current()};
    }
  }
}
