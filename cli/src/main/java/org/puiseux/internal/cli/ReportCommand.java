package org.puiseux.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.puiseux.formats.Format;
import org.puiseux.formats.Report;

/** A command whose answer is a {@link Report}. Every request for one, alone or in a batch, passes {@link #answer}. */
abstract class ReportCommand extends CurveCommand {
    /** Python's parser gives up just below 3,000 terms, and sooner from within a deep call. */
    private static final int LONGEST_SAFE_SUM = 2500;

    /** The options that {@link #report} looks at. */
    abstract List<Option> reportOptions();

    abstract Report report(Job job);

    /** False if it computes nothing, or refuses every field with parameters. */
    boolean hasCondition() {
        return true;
    }

    @Override
    final List<Option> ownOptions() {
        List<Option> options = new ArrayList<>(reportOptions());
        options.addAll(List.of(Option.FORMAT, Option.FULL));
        if (hasCondition()) {
            options.add(Option.NO_CONDITIONS);
        }
        return options;
    }

    @Override
    final Answer answer(Job job) {
        String name = job.request().choice(Option.FORMAT, "text");
        return new Printed(
                job,
                Format.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')),
                hasCondition() ? job.withCondition(() -> report(job)) : report(job));
    }

    private record Printed(Job job, Format format, Report report) implements Answer {
        @Override
        public void write(boolean full, Appendable out) throws IOException {
            if (format == Format.TEXT && !full) {
                out.append(report.abridged("Shortened: --full shows all."));
            } else {
                write(format, out);
            }
        }

        @Override
        public void fields(JsonGenerator json) throws IOException {
            boolean isJson = format == Format.JSON || format == Format.JSON_TERMS;
            String object = print(isJson ? format : Format.JSON);
            // The generator is told of the first key, so that it places the commas. All that follows passes through.
            int colon = object.indexOf(':');
            json.writeFieldName(object.substring("{\"".length(), colon - 1));
            json.writeRawValue(object, colon + 1, object.lastIndexOf('}') - colon - 1);
            if (!isJson) {
                json.writeStringField("text", print(format));
            }
        }

        private String print(Format form) throws IOException {
            StringBuilder text = new StringBuilder();
            write(form, text);
            return text.toString();
        }

        private void write(Format form, Appendable out) throws IOException {
            LongestSum sums = new LongestSum(out);
            report.write(form, form == Format.JSON ? sums : out);
            if (sums.terms() > LONGEST_SAFE_SUM) {
                job.note("the JSON holds a sum of " + sums.terms()
                        + " terms, and parsers overflow on long ones (Python's at"
                        + " about 3000, that of gp at about 18000): --format json-terms gives lists of terms");
            }
        }
    }
}
