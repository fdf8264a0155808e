package org.puiseux.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.Variable;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.formats.NumericSeries;
import org.puiseux.formats.Report;
import org.puiseux.internal.formats.notation.Brevity;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.notation.Symbols;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.results.Contents;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.polynomial.Exponents;
import org.puiseux.numeric.ComplexDecimal;

/**
 * The tree of a report as JSON in which each object says what it {@code is}, for the Python package to build its own
 * values from. A polynomial is a table with a column for each variable that occurs. The two change together.
 */
final class TypedTree {
    private final JsonGenerator json;
    private final Notation words;

    /** Those of the complex numbers being written; zero where the tree does not say. */
    private int digits;

    private TypedTree(JsonGenerator json, Notation words) {
        this.json = json;
        this.words = words;
    }

    /** Writes the keys {@code setting} and {@code tree}. */
    static void write(Curve curve, Report report, JsonGenerator json) throws IOException {
        TypedTree tree = new TypedTree(json, Notation.of(curve, Style.PLAIN, Brevity.none()));
        tree.setting(curve);
        json.writeFieldName("tree");
        tree.node(Contents.result(report).describe(tree.words));
    }

    private void setting(Curve curve) throws IOException {
        Symbols symbols = words.symbols();
        json.writeObjectFieldStart("setting");
        json.writeStringField("field", words.fieldName());
        json.writeFieldName("characteristic");
        number(curve.field().characteristic());
        member("modulus", curve.field().degree() > 1 ? curve.field().modulus() : null);
        json.writeArrayFieldStart("parameters");
        for (String name : curve.field().parameters()) {
            json.writeString(name);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("names");
        json.writeStringField("x", curve.names().x());
        json.writeStringField("y", curve.names().y());
        json.writeStringField("a", curve.field().degree() > 1 ? curve.names().generator() : symbols.a());
        json.writeStringField("t", symbols.t());
        json.writeStringField("z1", symbols.z1());
        json.writeStringField("z2", symbols.z2());
        json.writeStringField("local", symbols.local());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void node(Node node) throws IOException {
        Work.checkpoint();
        if (node instanceof Node.Sequence sequence) {
            json.writeStartArray();
            for (Node item : sequence.items()) {
                node(item);
            }
            json.writeEndArray();
        } else if (node instanceof Node.Absent) {
            json.writeNull();
        } else if (node instanceof Node.Text text) {
            json.writeString(text.value());
        } else if (node instanceof Node.Bound bound) {
            json.writeNumber(bound.value());
        } else if (node instanceof Node.Whole whole && whole.value().bitLength() < Long.SIZE) {
            number(whole.value());
        } else if (node instanceof Node.Rounded rounded) {
            digits = rounded.digits();
            node(rounded.value());
            digits = 0;
        } else {
            json.writeStartObject();
            json.writeStringField("is", node.getClass().getSimpleName().toLowerCase(Locale.ROOT));
            members(node);
            json.writeEndObject();
        }
    }

    private void members(Node node) throws IOException {
        if (node instanceof Struct struct) {
            struct(struct);
        } else if (node instanceof Node.Whole whole) {
            json.writeFieldName("value");
            number(whole.value());
        } else if (node instanceof Node.Fraction fraction) {
            json.writeFieldName("value");
            rational(fraction.value());
        } else if (node instanceof Node.Complex complex) {
            json.writeNumberField("digits", digits);
            json.writeFieldName("value");
            complex(complex.value());
        } else if (node instanceof Node.Exact exact) {
            json.writeStringField("domain", exact.domain().name().toLowerCase(Locale.ROOT));
            columns(exact.value());
        } else if (node instanceof Node.Approximate sum) {
            json.writeNumberField("digits", digits);
            json.writeArrayFieldStart("terms");
            for (NumericSeries.Term term : sum.terms()) {
                json.writeNumber(term.k());
                complex(term.coefficient());
            }
            json.writeEndArray();
        } else if (node instanceof Node.Ratio ratio) {
            member("numerator", ratio.numerator());
            member("denominator", ratio.denominator());
        } else if (node instanceof Node.Product product) {
            member("factors", Node.list(product.factors(), Node::element));
        } else if (node instanceof Node.Series series) {
            member("known", series.known());
            json.writeNumberField("order", series.order());
        } else {
            throw new IllegalStateException("no type is known for " + node.getClass());
        }
    }

    private void struct(Struct struct) throws IOException {
        Tower tower = struct.tower();
        if (tower != null) {
            json.writeObjectFieldStart("tower");
            member("z1", tower.q());
            member("z2", tower.p());
            json.writeEndObject();
        }
        json.writeObjectFieldStart("members");
        for (Struct.Member member : struct.members()) {
            String key = key(member);
            if (key != null) {
                member(key, member.value());
            }
        }
        json.writeEndObject();
    }

    /** That of JSON, but x(t) and y(t) come as scripts have them, whole. Of two members with one key the later holds. */
    private @Nullable String key(Struct.Member member) {
        String ofT = "(" + words.t() + ")";
        return (words.x() + ofT).equals(member.label())
                ? "x"
                : (words.y() + ofT).equals(member.label()) ? "y" : member.key();
    }

    private void member(String key, Node value) throws IOException {
        json.writeFieldName(key);
        node(value);
    }

    private void member(String key, @Nullable Polynomial modulus) throws IOException {
        member(key, modulus == null ? new Node.Absent() : new Node.Exact(Domain.TOWER, modulus));
    }

    private void columns(Polynomial polynomial) throws IOException {
        List<Polynomial.Term> terms = Exponents.support(polynomial);
        Map<Polynomial.Term, RationalFunction> functions =
                polynomial.hasParameters() ? polynomial.parametricTerms() : null;
        json.writeArrayFieldStart("coefficients");
        if (functions == null) {
            for (Polynomial.Term term : terms) {
                Work.checkpoint();
                rational(term.coefficient());
            }
        } else {
            for (RationalFunction function : functions.values()) {
                function(function);
            }
        }
        json.writeEndArray();
        for (Variable variable : Variable.values()) {
            int[] exponents = new int[terms.size()];
            boolean occurs = false;
            for (int i = 0; i < exponents.length; i++) {
                exponents[i] = variable.applyAsInt(terms.get(i));
                occurs |= exponents[i] != 0;
            }
            if (occurs) {
                json.writeFieldName(variable.name().toLowerCase(Locale.ROOT));
                json.writeArray(exponents, 0, exponents.length);
            }
        }
    }

    /** A product of powers of polynomials in the parameters: the numerator, then the factors of the denominator. */
    private void function(RationalFunction function) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("powers");
        power(function.numerator(), 1);
        for (Power<List<RationalFunction.Term>> factor : function.denominator()) {
            power(factor.base(), -factor.exponent());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** The exponent, then each term as its coefficient and its exponents. */
    private void power(List<RationalFunction.Term> base, int exponent) throws IOException {
        json.writeStartArray();
        json.writeNumber(exponent);
        for (RationalFunction.Term term : base) {
            json.writeStartArray();
            rational(term.coefficient());
            for (int i = 0; i < words.field().parameters().size(); i++) {
                json.writeNumber(term.exponent(i));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void complex(ComplexDecimal value) throws IOException {
        json.writeArray(new String[] {value.re().toString(), value.im().toString()}, 0, 2);
    }

    private void rational(Rational value) throws IOException {
        if (value.isInteger()) {
            number(value.numerator());
        } else {
            json.writeStartArray();
            number(value.numerator());
            number(value.denominator());
            json.writeEndArray();
        }
    }

    /** A long one is a string in hexadecimal, which takes linear time. Python reads no decimal past 4,300 digits. */
    private void number(BigInteger value) throws IOException {
        if (value.bitLength() < Long.SIZE) {
            json.writeNumber(value.longValue());
        } else {
            json.writeString((value.signum() < 0 ? "-" : "")
                    + HexFormat.of().formatHex(value.abs().toByteArray()));
        }
    }
}
