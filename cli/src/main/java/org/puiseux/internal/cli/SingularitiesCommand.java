package org.puiseux.internal.cli;

import java.util.List;
import java.util.Optional;
import org.puiseux.CoefficientField;
import org.puiseux.SingularPoint;
import org.puiseux.formats.Report;

/** The command {@code singularities}. */
final class SingularitiesCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "singularities",
                "The singular points of the projective closure, with their invariants.",
                "--point 0,0 'y^3 - x^4'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.POINT, Option.SPLIT, Option.NO_SPLIT, Option.NUMERIC);
    }

    @Override
    Report report(Job job) {
        int digits = job.digits();
        List<SingularPoint> points = points(job);
        return digits > 0
                ? Report.singularities(job.curve(), points, digits)
                : Report.singularities(job.curve(), points);
    }

    private static List<SingularPoint> points(Job job) {
        if (!job.request().has(Option.POINT)) {
            // Over Q, the coordinates of classes that stay together are far longer than those of each class.
            boolean split = job.curve().field().equals(CoefficientField.RATIONALS)
                    || !job.curve().field().parameters().isEmpty();
            return job.engine().singularities(job.curve(), job.grouping(split));
        }
        Optional<SingularPoint> point = job.engine().singularity(job.curve(), job.point());
        if (point.isEmpty()) {
            job.note("the curve is smooth at this point; no other was looked at");
        }
        return point.stream().toList();
    }
}
