package org.puiseux.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.InputException;

/** All commands. */
final class Commands {
    static final List<Command> ALL = List.of(
            new SeriesCommand(),
            new DesingulariseCommand(),
            new GenusCommand(),
            new FactorCommand(),
            new SingularitiesCommand(),
            new PlacesCommand(),
            new ZetaCommand(),
            new IntegralBasisCommand(),
            new DifferentialsCommand(),
            new RiemannRochCommand(),
            new GapsCommand(),
            new ParametriseCommand(),
            new ModelCommand(),
            new MonodromyCommand(),
            new PeriodsCommand(),
            new CoefficientsCommand(),
            new AsymptoticsCommand(),
            new ShowCommand(),
            new PlotCommand(),
            new BatchCommand(),
            new BackendsCommand(),
            new CrosscheckCommand(),
            new CompletionCommand());

    private Commands() {}

    static Command named(String name) {
        List<String> names = new ArrayList<>();
        for (Command command : ALL) {
            names.add(command.usage().name());
            if (command.usage().name().equals(name.equals("desingularize") ? "desingularise" : name)) {
                return command;
            }
        }
        throw new InputException("unknown command '" + name + "': the commands are " + String.join(", ", names));
    }
}
