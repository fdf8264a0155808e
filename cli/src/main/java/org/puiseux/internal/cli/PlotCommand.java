package org.puiseux.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Puiseux;
import org.puiseux.RealCurve;
import org.puiseux.arith.InputException;
import org.puiseux.formats.Plots;
import org.puiseux.internal.syntax.Decoding;

/** The command {@code plot}. */
final class PlotCommand extends CurveCommand {
    /** Of the branch points; more come by themselves where points are close. */
    private static final int DIGITS = 8;

    @Override
    public Usage usage() {
        return new Usage(
                "plot",
                "An SVG picture: the Newton polygon, a contact tree, the loops of the monodromy, or the real points.",
                "--output polygon.svg 'y^4 - x^3*y^2 + x*y^3 + x^7'");
    }

    @Override
    List<Option> ownOptions() {
        return List.of(Option.KIND, Option.AT, Option.POINT, Option.WINDOW, Option.EMBEDDING, Option.OUTPUT);
    }

    @Override
    Answer answer(Job job) throws IOException {
        Request request = job.request();
        String svg = picture(job);
        String output = request.text(Option.OUTPUT, "-");
        if (output.equals("-")) {
            return new Picture("svg", svg, svg);
        }
        Path file = request.path(output);
        try {
            if (request.has(Option.FILE)
                    && Files.exists(file)
                    && file.normalize()
                            .equals(request.path(request.text(Option.FILE, "")).normalize())) {
                throw new InputException("the picture would overwrite the curve in " + output);
            }
            Files.writeString(file, svg);
        } catch (IOException e) {
            throw new InputException("cannot write " + output + ": " + Decoding.cause(e), e);
        }
        return new Picture("output", output, "");
    }

    private static String picture(Job job) {
        Request request = job.request();
        String kind = request.choice(
                Option.KIND, request.has(Option.POINT) ? "tree" : request.has(Option.WINDOW) ? "real" : "polygon");
        if (kind.equals("tree") ? request.has(Option.AT) : kind.equals("polygon") && request.has(Option.POINT)) {
            throw new InputException("the polygon is drawn --at a value of x, and the tree at a --point: give one");
        }
        requireKind(request, Option.AT, kind, "polygon");
        requireKind(request, Option.POINT, kind, "tree");
        requireKind(request, Option.WINDOW, kind, "real");
        requireKind(request, Option.EMBEDDING, kind, "monodromy", "real");
        Curve curve = job.curve();
        Puiseux engine = job.engine();
        return switch (kind) {
            case "tree" -> Plots.contactTree(curve, engine.contactTree(curve, job.point()));
            case "monodromy" -> Plots.monodromy(curve, engine.monodromy(curve, DIGITS, request.embedding()));
            case "real" ->
                Plots.realCurve(
                        curve,
                        request.has(Option.WINDOW)
                                ? engine.realCurve(curve, request.embedding(), window(request.text(Option.WINDOW, "")))
                                : engine.realCurve(curve, request.embedding()));
            default -> Plots.newtonPolygons(curve, engine.newtonPolygons(curve, job.centre()));
        };
    }

    private static void requireKind(Request request, Option option, String kind, String... fitting) {
        if (request.has(option) && !List.of(fitting).contains(kind)) {
            throw new InputException(
                    option.flag() + " is for the kind " + String.join(" or ", fitting) + ", and not for " + kind);
        }
    }

    private static RealCurve.Window window(String text) {
        List<BigDecimal> ends = new ArrayList<>();
        String expected = "--window takes four decimal numbers X0,X1,Y0,Y1, such as -2,2,-1.5,1.5, not '" + text + "'";
        try {
            for (String end : text.split(",", -1)) {
                ends.add(new BigDecimal(end.strip()));
            }
        } catch (NumberFormatException e) {
            throw new InputException(expected, e);
        }
        if (ends.size() != 4) {
            throw new InputException(expected);
        }
        return new RealCurve.Window(ends.get(0), ends.get(1), ends.get(2), ends.get(3));
    }

    /** One key of a batch record, and what is printed outside a batch. */
    private record Picture(String key, String value, String printed) implements Answer {
        @Override
        public void write(boolean full, Appendable out) throws IOException {
            out.append(printed);
        }

        @Override
        public void fields(JsonGenerator json) throws IOException {
            json.writeStringField(key, value);
        }
    }
}
