package org.puiseux.formats;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Asymptotics;
import org.puiseux.Centre;
import org.puiseux.CoefficientField;
import org.puiseux.ContactTree;
import org.puiseux.Curve;
import org.puiseux.Differential;
import org.puiseux.Divisor;
import org.puiseux.Expansion;
import org.puiseux.Factorisation;
import org.puiseux.Genus;
import org.puiseux.GenusCases;
import org.puiseux.Irreducibility;
import org.puiseux.Model;
import org.puiseux.Monodromy;
import org.puiseux.NewtonPolygon;
import org.puiseux.Parametrisation;
import org.puiseux.Periods;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Recurrence;
import org.puiseux.Semigroup;
import org.puiseux.SingularPoint;
import org.puiseux.Zeta;
import org.puiseux.arith.InputException;
import org.puiseux.internal.formats.notation.Brevity;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.results.AsymptoticsResult;
import org.puiseux.internal.formats.results.CoefficientsResult;
import org.puiseux.internal.formats.results.ConditionalResult;
import org.puiseux.internal.formats.results.ContactTreeResult;
import org.puiseux.internal.formats.results.Contents;
import org.puiseux.internal.formats.results.CurveResult;
import org.puiseux.internal.formats.results.DifferentialsResult;
import org.puiseux.internal.formats.results.ExpansionsResult;
import org.puiseux.internal.formats.results.FactorsResult;
import org.puiseux.internal.formats.results.GapsResult;
import org.puiseux.internal.formats.results.GenusCasesResult;
import org.puiseux.internal.formats.results.GenusResult;
import org.puiseux.internal.formats.results.IntegralBasisResult;
import org.puiseux.internal.formats.results.IrreducibilityResult;
import org.puiseux.internal.formats.results.ModelResult;
import org.puiseux.internal.formats.results.MonodromyResult;
import org.puiseux.internal.formats.results.NumericSeriesResult;
import org.puiseux.internal.formats.results.ParametrisationResult;
import org.puiseux.internal.formats.results.PeriodsResult;
import org.puiseux.internal.formats.results.PlacesResult;
import org.puiseux.internal.formats.results.PolygonsResult;
import org.puiseux.internal.formats.results.Result;
import org.puiseux.internal.formats.results.RiemannRochResult;
import org.puiseux.internal.formats.results.SingularitiesResult;
import org.puiseux.internal.formats.results.ZetaResult;
import org.puiseux.internal.formats.script.Dialect;
import org.puiseux.internal.formats.script.Gp;
import org.puiseux.internal.formats.script.Magma;
import org.puiseux.internal.formats.script.Maple;
import org.puiseux.internal.formats.script.Mathematica;
import org.puiseux.internal.formats.script.Sage;
import org.puiseux.internal.formats.script.Script;
import org.puiseux.internal.formats.script.Singular;
import org.puiseux.internal.formats.script.SymPy;
import org.puiseux.internal.formats.tree.Json;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/**
 * A result with the curve that it is about, ready to be printed as the command line prints it. It is immutable.
 *
 * <pre>{@code
 * String script = Report.expansions(curve, puiseux.series(curve)).print(Format.SAGE);
 * }</pre>
 */
public final class Report {
    static {
        Contents.install(new Contents() {
            @Override
            protected Result of(Report report) {
                return report.result;
            }
        });
    }

    private final Curve curve;
    private final Result result;

    private Report(Curve curve, Result result) {
        this.curve = curve;
        this.result = result;
    }

    /** The curve alone, expanded. */
    public static Report curve(Curve curve) {
        return new Report(curve, new CurveResult(curve));
    }

    public static Report expansions(Curve curve, List<Expansion> expansions) {
        return new Report(curve, new ExpansionsResult(List.copyOf(expansions)));
    }

    /** Expansions with their {@link NumericSeries#of complex values}, which are computed here. */
    public static Report expansions(Curve curve, List<Expansion> expansions, int digits) {
        NumericSeries values = NumericSeries.of(curve.field(), expansions, digits);
        return new Report(curve, new NumericSeriesResult(List.copyOf(expansions), values));
    }

    public static Report genus(Curve curve, Genus genus) {
        return new Report(curve, new GenusResult(genus));
    }

    public static Report genusCases(Curve curve, GenusCases cases) {
        return new Report(curve, new GenusCasesResult(cases));
    }

    /**
     * Analytic factors above one or more centres.
     *
     * @throws InputException if there is no factorisation
     */
    public static Report factors(Curve curve, List<Factorisation> factorisations) {
        if (factorisations.isEmpty()) {
            throw new InputException("a report of factors needs at least one factorisation");
        }
        return new Report(curve, new FactorsResult(curve, List.copyOf(factorisations)));
    }

    public static Report singularities(Curve curve, List<SingularPoint> points) {
        return new Report(curve, new SingularitiesResult(List.copyOf(points), null));
    }

    /** Singular points with their {@link NumericPoints#of complex coordinates}, which are computed here. */
    public static Report singularities(Curve curve, List<SingularPoint> points, int digits) {
        NumericPoints values = NumericPoints.of(curve.field(), points, digits);
        return new Report(curve, new SingularitiesResult(List.copyOf(points), values));
    }

    public static Report places(Curve curve, List<Place> places) {
        return new Report(curve, new PlacesResult(List.of(), List.copyOf(places)));
    }

    /** All the places up to a degree, with their numbers. */
    public static Report places(Curve curve, List<Place> places, int degree) {
        Map<Integer, Long> numbers =
                places.stream().collect(Collectors.groupingBy(Place::degree, Collectors.counting()));
        List<BigInteger> counts = IntStream.rangeClosed(1, degree)
                .mapToObj(k -> BigInteger.valueOf(numbers.getOrDefault(k, 0L)))
                .toList();
        return new Report(curve, new PlacesResult(counts, List.copyOf(places)));
    }

    /** The numbers of places of degree 1, 2 and so on. */
    public static Report placeCounts(Curve curve, List<BigInteger> counts) {
        return new Report(curve, new PlacesResult(List.copyOf(counts), null));
    }

    public static Report zeta(Curve curve, Zeta zeta) {
        return new Report(curve, new ZetaResult(zeta));
    }

    public static Report monodromy(Curve curve, Monodromy monodromy) {
        return new Report(curve, new MonodromyResult(monodromy));
    }

    public static Report periods(Curve curve, Periods periods) {
        return new Report(curve, new PeriodsResult(periods));
    }

    public static Report integralBasis(Curve curve, List<AlgebraicFunction> basis) {
        return new Report(curve, new IntegralBasisResult(null, List.copyOf(basis)));
    }

    public static Report integralBasis(Curve curve, Centre centre, List<AlgebraicFunction> basis) {
        return new Report(curve, new IntegralBasisResult(centre, List.copyOf(basis)));
    }

    /** A basis of the holomorphic differentials. */
    public static Report differentials(Curve curve, List<Differential> basis) {
        return new Report(curve, DifferentialsResult.of(curve, basis));
    }

    /** A divisor with its {@link Divisor#basis basis}. That list is not copied, since it may be too large to hold. */
    public static Report riemannRoch(Curve curve, Divisor divisor, List<AlgebraicFunction> basis) {
        return new Report(
                curve, new RiemannRochResult(divisor.degree(), divisor.field().genus(), basis));
    }

    public static Report gaps(Curve curve, Place place, Semigroup semigroup) {
        return new Report(curve, new GapsResult(place, semigroup));
    }

    /** The first coefficients of a power series. The list is not copied, as it may compute them on demand. */
    public static Report coefficients(Curve curve, List<Polynomial> coefficients) {
        return new Report(curve, new CoefficientsResult(coefficients, null, false));
    }

    /** The same, after their recurrence. */
    public static Report coefficients(Curve curve, List<Polynomial> coefficients, Recurrence recurrence) {
        return new Report(curve, new CoefficientsResult(coefficients, recurrence, false));
    }

    /** The same, whose text is a b-file of the OEIS. Printing it refuses a coefficient that is no integer. */
    public static Report bFile(Curve curve, List<Polynomial> coefficients) {
        return new Report(curve, new CoefficientsResult(coefficients, null, true));
    }

    public static Report asymptotics(Curve curve, Asymptotics asymptotics) {
        return new Report(curve, new AsymptoticsResult(asymptotics));
    }

    public static Report parametrisation(Curve curve, Parametrisation parametrisation) {
        return new Report(curve, new ParametrisationResult(parametrisation));
    }

    public static Report model(Curve curve, Model model) {
        return new Report(curve, new ModelResult(model));
    }

    public static Report irreducibility(Curve curve, Irreducibility germ) {
        return new Report(curve, new IrreducibilityResult(germ));
    }

    public static Report newtonPolygons(Curve curve, List<NewtonPolygon> polygons) {
        return new Report(curve, new PolygonsResult(List.copyOf(polygons)));
    }

    public static Report contactTree(Curve curve, ContactTree tree) {
        return new Report(curve, new ContactTreeResult(tree));
    }

    /** The same report, which also says that it holds unless one of these factors vanishes. */
    public Report unless(List<Polynomial> factors) {
        return new Report(curve, new ConditionalResult(result, List.copyOf(factors)));
    }

    /** The whole report, in ASCII and ending with a line feed. */
    public String print(Format format) {
        return Output.text(out -> write(format, out));
    }

    /** Writes what {@link #print} gives, piece by piece. That serves a report that is too long for a string. */
    public void write(Format format, Appendable target) throws IOException {
        Output.to(target, out -> write(format, out));
    }

    private void write(Format format, Output out) {
        switch (format) {
            case TEXT -> prose(Style.PLAIN, Brevity.none(), out);
            case LATEX -> prose(Style.LATEX, Brevity.none(), out);
            case JSON -> json(false, out);
            case JSON_TERMS -> json(true, out);
            case SAGE -> script(new Sage(curve), out);
            case SYMPY -> script(new SymPy(curve), out);
            case MAGMA -> script(new Magma(curve), out);
            case MAPLE -> script(new Maple(curve), out);
            case MATHEMATICA -> script(new Mathematica(curve), out);
            case SINGULAR -> script(new Singular(curve), out);
            case GP -> script(new Gp(curve), out);
        }
    }

    /**
     * The text for a screen: long sums, lists and integers are cut, and each gap is marked.
     *
     * @param notice the last line, if anything was cut
     */
    public String abridged(String notice) {
        Brevity brevity = Brevity.terminal();
        return Output.text(out -> {
            Prose prose = prose(Style.PLAIN, brevity, out);
            if (brevity.wasUsed()) {
                prose.say(notice);
            }
        });
    }

    /** The report as {@link Format#TEXT}. */
    @Override
    public String toString() {
        return print(Format.TEXT);
    }

    private Prose prose(Style style, Brevity brevity, Output out) {
        Prose prose = Prose.of(Notation.of(curve, style, brevity), out);
        result.write(prose);
        return prose;
    }

    private void json(boolean terms, Output out) {
        Struct tree = result.describe(Notation.of(curve, Style.PLAIN, Brevity.none()));
        CoefficientField field = curve.field();
        if (!field.parameters().isEmpty()) {
            tree.json("parameters", Node.list(field.parameters(), Node::text));
            field = field.withParameters(
                    IntStream.rangeClosed(1, field.parameters().size())
                            .mapToObj(i -> "s" + i)
                            .toList());
        }
        Json.write(tree.json("field", Node.text(field.toString())), terms, out);
    }

    private void script(Dialect dialect, Output out) {
        Script.write(curve, result.describe(dialect.words()), dialect, out);
    }
}
