package org.puiseux.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Conditional;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.Grouping;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.Reading;
import org.puiseux.arith.InputException;
import org.puiseux.formats.Report;
import org.puiseux.internal.engine.DivisorReader;
import org.puiseux.internal.engine.Formulas;
import org.puiseux.internal.engine.KeptField;
import org.puiseux.internal.syntax.CurveReader;
import org.puiseux.internal.syntax.Decoding;
import org.puiseux.internal.syntax.Hints;
import org.puiseux.internal.syntax.ParsedCurve;
import org.puiseux.internal.syntax.PointReader;
import org.puiseux.validation.Verifier;

/** A request about one curve, being worked on: it turns options into the values of the library. */
final class Job {
    private final Request request;
    private final Engines engines;
    private final @Nullable InputStream standardInput;
    private final Consumer<String> notes;
    private @Nullable Curve curve;

    /** The facade that collects conditions, while it does. */
    private @Nullable Puiseux conditional;

    /** Knows the radicals from which the field of the curve was built. */
    private @Nullable PointReader points;

    /** A job; in a batch it has no standard input of its own. */
    Job(Request request, Engines engines, @Nullable InputStream standardInput, Consumer<String> notes) {
        this.request = request;
        this.engines = engines;
        this.standardInput = standardInput;
        this.notes = notes;
    }

    Request request() {
        return request;
    }

    void note(String message) {
        notes.accept(message);
    }

    Puiseux engine() {
        return conditional != null ? conditional : engines.of(request);
    }

    /** A report with the condition of all that was asked of the engine for it, if the field has parameters. */
    Report withCondition(Supplier<Report> report) {
        if (curve().field().parameters().isEmpty() || request.isOn(Option.NO_CONDITIONS)) {
            return report.get();
        }
        Conditional<Report> answer = engine().conditional(facade -> {
            conditional = facade;
            return report.get();
        });
        conditional = null;
        return answer.value().unless(answer.unless());
    }

    /** The curve, which is read on first use. */
    Curve curve() {
        if (curve == null) {
            ParsedCurve parsed = read();
            points = parsed.points();
            Reading reading = Formulas.reading(parsed);
            reading.notes().forEach(notes);
            curve = request.isOn(Option.SQUAREFREE) ? engine().squarefree(reading.curve()) : reading.curve();
        }
        return curve;
    }

    private ParsedCurve read() {
        String text = request.text(Option.CURVE);
        String file = request.text(Option.FILE, "-");
        Hints hints = new Hints(
                request.text(Option.FIELD),
                request.text(Option.VARS),
                request.text(Option.FOR),
                request.text(Option.NAME),
                request.text(Option.AT),
                request.text(Option.POINT));
        if (request.has(Option.CURVE) == request.has(Option.FILE)) {
            throw new InputException(
                    text == null
                            ? "no curve is given: write it in quotes, or name a --file"
                            : "both a curve and a --file are given: keep one");
        } else if (text != null && !text.equals("-")) {
            if (isFileName(text)) {
                throw new InputException(text + " is a file: read it with --file");
            }
            return CurveReader.read(text, hints);
        } else if (!file.equals("-")) {
            return CurveReader.read(Decoding.bytes(request.path(file)), hints);
        } else if (standardInput == null) {
            throw new InputException("a line of a batch cannot read standard input");
        }
        try {
            return CurveReader.read(Decoding.bytes(standardInput), hints);
        } catch (IOException e) {
            throw new InputException("cannot read standard input: " + Decoding.cause(e), e);
        }
    }

    /** A name such as X1_53 would also be read as a curve. */
    private boolean isFileName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i)) && "./_-".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return standardInput != null && text.length() > 3 && Files.isRegularFile(request.path(text));
    }

    /** Runs a check if --verify asks for it. */
    void verify(Consumer<Verifier> check) {
        if (request.isOn(Option.VERIFY)) {
            check.accept(new Verifier(curve(), request.threads()));
            note("the answer is verified");
        }
    }

    Centre centre() {
        String at = request.text(Option.AT);
        return at == null ? Centre.ZERO : Formulas.centre(at, points());
    }

    List<Polynomial> point() {
        return Formulas.point(request.text(Option.POINT, "0,0"), points());
    }

    /** That of --place, which must be given. */
    Place place() {
        String text = required(Option.PLACE, "'(0,1)' or P0_1");
        return reader().place(text);
    }

    Divisor divisor() {
        String text = required(Option.DIVISOR, "'3*poles(x) - (0,1)'");
        return reader().divisor(text);
    }

    private String required(Option option, String example) {
        String text = request.text(option);
        if (text == null) {
            throw new InputException("no " + option.key() + " is given: add " + option.flag() + ", such as " + example);
        }
        return text;
    }

    private DivisorReader<?> reader() {
        return KeptField.reader(engine().functionField(curve()), points());
    }

    /** The terms of --start; none if it is not given. */
    List<Polynomial> start() {
        return Formulas.start(request.text(Option.START, ""), points());
    }

    private PointReader points() {
        curve();
        return Objects.requireNonNull(points);
    }

    Grouping grouping(boolean splitByDefault) {
        return request.isOn(Option.SPLIT, splitByDefault) ? Grouping.SPLIT : Grouping.D5;
    }

    /** The digits of --numeric, or zero. */
    int digits() {
        if (request.digits() > 0
                && (curve().field().characteristic().signum() > 0
                        || !curve().field().parameters().isEmpty())) {
            throw new InputException(
                    "--numeric needs Q or a number field: " + curve().field() + " has no complex values");
        }
        return request.digits();
    }
}
