package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.puiseux.Centre;
import org.puiseux.CoefficientField;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.Reading;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.internal.syntax.Evaluation;
import org.puiseux.internal.syntax.FieldReader;
import org.puiseux.internal.syntax.NamedField;
import org.puiseux.internal.syntax.ParsedCurve;
import org.puiseux.internal.syntax.PointReader;
import org.puiseux.internal.syntax.Terms;

/** Turns the terms that the reader makes of a text into the values of the library. */
public final class Formulas {
    private Formulas() {}

    public static Reading reading(ParsedCurve parsed) {
        Curve.Names names =
                new Curve.Names(parsed.x(), parsed.y(), parsed.field().generator());
        return new Reading(new Curve(polynomial(parsed.terms()), field(parsed.field()), names), parsed.notes());
    }

    /** A formula over Q in the variables of {@link Polynomial}, of which t may have negative exponents. */
    public static Polynomial polynomial(String text) {
        if (text.indexOf('s') >= 0 && Pattern.compile("\\bs[1-9]").matcher(text).find()) {
            return Evaluation.of(text, new ParametricSums(), ParametricSums.NAMES, ParametricSums::variable);
        }
        return Polynomial.of(Evaluation.of(text, new TermSums(), TermSums.NAMES, TermSums::variable));
    }

    public static CoefficientField field(String text) {
        return field(FieldReader.read(text));
    }

    /** The first terms of a series, such as 1,1,2. */
    public static List<Polynomial> start(String text, PointReader reader) {
        return reader.start(text).stream().map(Formulas::polynomial).toList();
    }

    /** The reader of the centres and points of a curve. */
    public static PointReader points(Curve curve) {
        return new PointReader(field(curve), curve.names().x(), curve.names().y());
    }

    /** An element of the curve's field, a polynomial or an equation in its x, or infinity. */
    public static Centre centre(String text, PointReader reader) {
        Terms terms = reader.centre(text);
        return terms == null ? Centre.INFINITY : Centre.rootsOf(polynomial(terms));
    }

    /** Two affine or three projective coordinates in the curve's field, such as 0,0 or (1:0:0). */
    public static List<Polynomial> point(String text, PointReader reader) {
        return reader.point(text).stream().map(Formulas::polynomial).toList();
    }

    static Polynomial constant(String text, PointReader reader) {
        return polynomial(reader.constant(text));
    }

    private static Polynomial polynomial(Terms parsed) {
        List<RationalFunction> functions = parsed.functions();
        if (functions != null) {
            Map<Polynomial.Term, RationalFunction> sum = new HashMap<>();
            for (int i = 0; i < parsed.size(); i++) {
                sum.put(
                        new Polynomial.Term(Rational.ONE, parsed.x(i), parsed.y(i), 0, 0, 0, parsed.generator(i)),
                        functions.get(i));
            }
            return Polynomial.ofParametric(sum);
        }
        List<Polynomial.Term> terms = new ArrayList<>(parsed.size());
        for (int i = 0; i < parsed.size(); i++) {
            terms.add(
                    new Polynomial.Term(parsed.coefficient(i), parsed.x(i), parsed.y(i), 0, 0, 0, parsed.generator(i)));
        }
        return Polynomial.of(terms);
    }

    private static CoefficientField field(NamedField field) {
        List<Polynomial.Term> terms = new ArrayList<>();
        for (Rational c : field.modulus()) {
            terms.add(new Polynomial.Term(c, 0, 0, 0, 0, 0, terms.size()));
        }
        return new CoefficientField(field.characteristic(), Polynomial.of(terms)).withParameters(field.parameters());
    }

    private static NamedField field(Curve curve) {
        List<Rational> modulus =
                new ArrayList<>(Collections.nCopies(curve.field().degree() + 1, Rational.ZERO));
        for (Polynomial.Term term : curve.field().modulus().terms()) {
            modulus.set(term.a(), term.coefficient());
        }
        return new NamedField(
                        curve.field().characteristic(), modulus, curve.names().generator())
                .withParameters(curve.field().parameters());
    }
}
