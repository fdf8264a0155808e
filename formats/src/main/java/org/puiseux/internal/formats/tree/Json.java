package org.puiseux.internal.formats.tree;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.puiseux.Polynomial;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.polynomial.Exponents;
import org.puiseux.numeric.ComplexDecimal;

/** A tree as one line of JSON. Loading a JSON library would take longer than a small command does. */
public final class Json {
    private final Output out;
    private final boolean terms;

    private Json(boolean terms, Output out) {
        this.out = out;
        this.terms = terms;
    }

    /** The object and a line feed; with {@code terms}, each polynomial is a list and not a string. */
    public static void write(Struct root, boolean terms, Output out) {
        new Json(terms, out).value(root);
        out.append('\n');
    }

    private void value(Node node) {
        if (node instanceof Struct struct) {
            object(struct);
        } else if (node instanceof Node.Sequence sequence) {
            out.append('[');
            for (Node item : sequence.items()) {
                separate('[');
                value(item);
            }
            out.append(']');
        } else if (node instanceof Node.Absent) {
            out.append("null");
        } else if (node instanceof Node.Whole whole) {
            out.append(whole.value().toString());
        } else if (node instanceof Node.Fraction fraction) {
            string(fraction.value().toString());
        } else if (node instanceof Node.Bound bound) {
            out.append(Double.toString(bound.value()));
        } else if (node instanceof Node.Complex complex) {
            object(withParts(new Struct(), complex.value()));
        } else if (node instanceof Node.Text text) {
            string(text.value());
        } else if (node instanceof Node.Exact exact) {
            polynomial(exact.value());
        } else if (node instanceof Node.Approximate sum) {
            value(Node.list(
                    sum.terms(), term -> withParts(new Struct().put("k", Node.of(term.k())), term.coefficient())));
        } else if (node instanceof Node.Ratio ratio) {
            object(new Struct().put("numerator", ratio.numerator()).put("denominator", ratio.denominator()));
        } else if (node instanceof Node.Product product) {
            product(product.factors());
        } else if (node instanceof Node.Series series) {
            value(series.known());
        } else {
            value(((Node.Rounded) node).value());
        }
    }

    private void object(Struct struct) {
        out.append('{');
        for (Struct.Member member : struct.members()) {
            String key = member.key();
            if (key != null) {
                key(key);
                value(member.value());
            }
        }
        out.append('}');
    }

    /** Strings, because JSON readers round numbers to doubles. */
    private static Struct withParts(Struct struct, ComplexDecimal value) {
        return struct.put("re", Node.text(Notation.decimal(value.re())))
                .put("im", Node.text(Notation.decimal(value.im())));
    }

    private void polynomial(Polynomial polynomial) {
        if (!terms) {
            // It has no character to escape.
            out.append('"').append(polynomial.toString()).append('"');
            return;
        }
        out.append('[');
        for (Polynomial.Term term : Exponents.support(polynomial)) {
            Work.checkpoint();
            separate('[');
            out.append('{');
            if (polynomial.hasParameters()) {
                coefficient(Objects.requireNonNull(polynomial.parametricTerms().get(term)));
            } else {
                key("coefficient");
                string(term.coefficient().toString());
            }
            exponent("a", term.a());
            exponent("z1", term.z1());
            exponent("z2", term.z2());
            exponent("x", term.x());
            exponent("y", term.y());
            exponent("t", term.t());
            out.append('}');
        }
        out.append(']');
    }

    private void product(List<Polynomial> factors) {
        if (terms || factors.size() < 2) {
            polynomial(factors.stream().reduce(Polynomial::multiply).orElse(Polynomial.constant(Rational.ONE)));
        } else {
            string(factors.stream()
                    .map(Polynomial::toString)
                    .map(factor -> factor.contains(" ") ? "(" + factor + ")" : factor)
                    .collect(Collectors.joining("*")));
        }
    }

    /** The keys of a term whose coefficient is a number times a quotient of polynomials in the parameters. */
    private void coefficient(RationalFunction f) {
        key("coefficient");
        string(f.parameters() == 0 ? f.toString() : "1");
        if (f.parameters() > 0) {
            parameters("numerator", f.numerator());
        }
        if (!f.denominator().isEmpty()) {
            Polynomial product = Polynomial.constant(Rational.ONE);
            for (Power<List<RationalFunction.Term>> power : f.denominator()) {
                product = product.multiply(
                        Polynomial.constant(RationalFunction.of(power.base())).pow(power.exponent()));
            }
            parameters(
                    "denominator",
                    product.parametricTerms().values().iterator().next().numerator());
        }
    }

    private void parameters(String key, List<RationalFunction.Term> polynomial) {
        key(key);
        out.append('[');
        for (RationalFunction.Term term : polynomial) {
            separate('[');
            out.append('{');
            key("coefficient");
            string(term.coefficient().toString());
            for (int i = 0; i < term.exponents().size(); i++) {
                exponent("s" + (i + 1), term.exponent(i));
            }
            out.append('}');
        }
        out.append(']');
    }

    private void exponent(String variable, int exponent) {
        if (exponent != 0) {
            key(variable);
            out.append(exponent);
        }
    }

    private void key(String key) {
        separate('{');
        string(key);
        out.append(':');
    }

    private void separate(char opening) {
        if (out.last() != opening) {
            out.append(',');
        }
    }

    private void string(String text) {
        out.append('"');
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                out.append(text.substring(start, i))
                        .append("\\u")
                        .append(HexFormat.of().toHexDigits(c));
                start = i + 1;
            }
        }
        out.append(start == 0 ? text : text.substring(start)).append('"');
    }
}
