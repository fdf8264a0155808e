package org.puiseux.internal.bench;

import org.puiseux.arith.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bench/run}. */
@Command(
        name = "bench/run",
        description = "Measures Puiseux, and writes Markdown tables and SVG plots.",
        scope = ScopeType.INHERIT,
        showDefaultValues = true,
        sortOptions = false,
        subcommands = {
            Compare.class,
            Cliffs.class,
            Applications.class,
            Parameters.class,
            Growth.class,
            Crossover.class,
            Costs.class,
            Operations.class,
            Jmh.class,
            PrintCurve.class
        })
public final class Bench {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    boolean input = failure instanceof InputException;
                    command.getErr().println("error: " + (input ? failure.getMessage() : failure));
                    return input ? 2 : 1;
                });
    }
}
