package org.puiseux.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.puiseux.arith.InputException;
import org.puiseux.formats.Plots;
import org.puiseux.internal.syntax.Decoding;

/** The command {@code plot}. */
final class PlotCommand extends CurveCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "plot",
                "An SVG picture of the Newton polygon, or of the contact tree at a point.",
                "--output polygon.svg 'y^4 - x^3*y^2 + x*y^3 + x^7'");
    }

    @Override
    List<Option> ownOptions() {
        return List.of(Option.KIND, Option.AT, Option.POINT, Option.OUTPUT);
    }

    @Override
    Answer answer(Job job) throws IOException {
        Request request = job.request();
        boolean tree = request.choice(Option.KIND, request.has(Option.POINT) ? "tree" : "polygon")
                .equals("tree");
        if (request.has(tree ? Option.AT : Option.POINT)) {
            throw new InputException("the polygon is drawn --at a value of x, and the tree at a --point: give one");
        }
        String svg = tree
                ? Plots.contactTree(job.curve(), job.engine().contactTree(job.curve(), job.point()))
                : Plots.newtonPolygons(job.curve(), job.engine().newtonPolygons(job.curve(), job.centre()));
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
