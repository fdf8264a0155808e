package org.puiseux.internal.cli;

import java.util.List;
import java.util.Locale;

/** Every option. Its name is {@code --no-split} on the command line, and {@code no-split} in a line of a batch. */
enum Option {
    CURVE("CURVE", "The curve: a polynomial or an equation, in quotes."),
    FILE("PATH", "Read from this file; - is standard input."),
    FIELD("FIELD", "Q (the default), GF(p), GF(p^k), Q[a]/(a^2+1) or GF(p)[a]/(a^2+1)."),
    VARS("X,Y", "The variables that are x and y; a third is set to 1."),
    FOR("V", "The variable that is the unknown, y."),
    NAME("NAME", "The definition to take from a script."),
    SQUAREFREE("", "Remove repeated factors from the curve first."),
    FORMAT(
            "FORMAT",
            "The form of the output",
            "text, json, json-terms, latex, sage, sympy, magma, maple, mathematica, singular, gp"),
    FULL("", "Do not shorten long text on a terminal."),
    AT("CENTRE", "A value of x (0 by default), a polynomial for its roots, or infinity."),
    ORDER("N", "Know y mod (x - x0)^N. The singular part is always given."),
    PRECISION("N", "Know the factors mod x^N (10 by default)."),
    POINT("POINT", "One point, such as 0,0 or (0:1:0)."),
    DEGREE("K", "Count the places of degree 1 to K, over a finite field."),
    LIST("", "List the places that --degree counts."),
    DIVISOR("D", "A sum of multiples of places, zeros(h), poles(h) and K."),
    PLACE("P", "A place: its label, or the point at which it alone is centred."),
    START("TERMS", "The first coefficients of the power series, such as 1,1,2."),
    COUNT("N", "How many coefficients."),
    RECURRENCE("", "Also give the differential equation and the recurrence."),
    B_FILE("", "Print an OEIS b-file: an index and a coefficient on each line."),
    TERMS("K", "Keep the terms whose exponent is above the largest less K."),
    DIGITS("N", "The significant digits of complex numbers."),
    EMBEDDING("K", "Which complex root the generator of a number field stands for (1 by default)."),
    NO_CONDITIONS("", "With parameters: do not work out at which values the answer changes."),
    CASES("", "With one parameter: also the answer at each value where it changes."),
    SPLIT("", "Factor the moduli, for one result per conjugacy class."),
    NO_SPLIT("", "Factor nothing: the moduli are only square-free."),
    NUMERIC("DIGITS", "Also give the complex values, to so many digits."),
    PROVE("", "Prove the answer."),
    EPSILON("E", "The largest chance of a wrong answer (1e-9 by default)."),
    KIND("KIND", "What to draw; --point implies the tree", "polygon, tree, monodromy, real"),
    WINDOW("X0,X1,Y0,Y1", "The part of the plane to draw."),
    OUTPUT("PATH", "Write to this file."),
    RESUME("", "Keep the records that --output holds, and go on after them."),
    COMMAND("NAME", "The command for lines that name none (genus by default)."),
    COLUMN("NAME", "Read a CSV or TSV table, whose curves stand in this column."),
    VERIFY("", "Check the answer independently, and exit with 1 if it is wrong."),
    STATS("", "Print time and field operations per stage on standard error."),
    RANDOM("N", "Compare on N random singular curves, drawn from --seed."),
    ONLY("NAMES", "Keep only these backends, such as fast,scalar,dynamic."),
    TASKS("NAMES", "Compare only some of series, factor, desingularise, genus, singularities."),
    BACKEND("NAME", "The arithmetic backend: fast (the default), or one that backends lists."),
    D5("NAME", "The arithmetic of triangular sets: dynamic (the default) or factoring."),
    ALGORITHM("NAME", "The algorithm for expansions", "default, paper, truncated, duval, om"),
    NO_SHORTCUTS("", "Take no short cut, so that all the work goes through the chosen backends."),
    PLUGIN("JAR", "Load backends from this jar. May be repeated."),
    SEED("N", "The seed of the randomised steps."),
    THREADS("N", "The most threads to use (all cores by default)."),
    TIMEOUT("SECONDS", "Give up after this time: 30, 2.5s, 500ms, 10m or 2h.");

    /** How a curve is read. */
    static final List<Option> READING = List.of(CURVE, FILE, FIELD, VARS, FOR, NAME, SQUAREFREE);

    /** How a computation is run. */
    static final List<Option> ENGINE = List.of(BACKEND, D5, ALGORITHM, NO_SHORTCUTS, PLUGIN, SEED, THREADS, TIMEOUT);

    private final String label;
    private final String description;

    /** Separated by commas; empty unless the values are a closed list. */
    private final String choices;

    Option(String label, String description) {
        this(label, description, "");
    }

    Option(String label, String description, String choices) {
        this.label = label;
        this.description = description;
        this.choices = choices;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String flag() {
        return "--" + key();
    }

    boolean isSwitch() {
        return label.isEmpty();
    }

    boolean isPath() {
        return this == FILE || this == OUTPUT || this == PLUGIN;
    }

    String label() {
        return label;
    }

    String description() {
        return choices.isEmpty() ? description : description + ": " + choices + ".";
    }

    /** The values that it takes, if they are a closed list. */
    List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.replace(" ", "").split(",", -1));
    }
}
