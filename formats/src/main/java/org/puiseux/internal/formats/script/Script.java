package org.puiseux.internal.formats.script;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.Variable;
import org.puiseux.formats.NumericSeries;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Symbols;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.internal.polynomial.Exponents;
import org.puiseux.numeric.ComplexDecimal;

/** A tree as a script to paste into another system: the curve F, then a variable for each member of the root. */
public final class Script {
    private final Dialect out;
    private final Notation notation;

    /** The rings that stand declared over the current tower. */
    private final Set<Domain> declared = EnumSet.of(Domain.CURVE);

    private Script(Dialect out) {
        this.out = out;
        this.notation = out.notation;
    }

    public static void write(Curve curve, Struct root, Dialect dialect, Output output) {
        dialect.writeTo(output);
        Script script = new Script(dialect);
        script.curve(curve);
        String moduli = script.open(root);
        if (moduli != null) {
            dialect.assign("tower", moduli);
        }
        for (Struct.Member member : root.members()) {
            String label = member.label();
            if (label != null) {
                script.variable(camelCase(label), member.value());
            }
        }
    }

    /** An underscore is no part of a name in Mathematica. */
    private static String camelCase(String key) {
        int gap = key.indexOf('_');
        return gap < 0
                ? key
                : camelCase(
                        key.substring(0, gap) + Character.toUpperCase(key.charAt(gap + 1)) + key.substring(gap + 2));
    }

    private void curve(Curve curve) {
        Symbols own = Symbols.of(curve);
        renamed(own.x(), out.symbols.x());
        renamed(own.y(), out.symbols.y());
        if (out.extension) {
            renamed(own.a(), out.symbols.a());
        }
        for (int i = 0; i < own.parameters().size(); i++) {
            renamed(own.parameters().get(i), out.symbols.parameters().get(i));
        }
        out.curve(notation.polynomial(curve.polynomial()));
    }

    private void renamed(String original, String name) {
        if (!original.equals(name)) {
            out.comment(name + " stands for " + original);
        }
    }

    private void variable(String name, Node node) {
        if (node instanceof Node.Rounded rounded) {
            // In Singular, declaring the ring again would drop the values that it holds.
            if (out.digits != rounded.digits()) {
                out.digits = rounded.digits();
                out.complexRing();
                rebase();
            }
            variable(name, rounded.value());
        } else if (node instanceof Node.Sequence sequence) {
            Iterator<Node> items = sequence.items().iterator();
            Node first = items.hasNext() ? items.next() : null;
            if (first instanceof Struct struct) {
                out.comment("each entry: " + String.join(", ", legend(struct)));
            }
            // One statement for each item, as each may declare its own tower.
            out.emptyList(name);
            if (first != null) {
                out.append(name, value(first));
            }
            items.forEachRemaining(item -> out.append(name, value(item)));
        } else if (!(node instanceof Node.Absent)) {
            if (node instanceof Struct struct) {
                out.comment(name + ": " + String.join(", ", legend(struct)));
            }
            out.assign(name, value(node));
        }
    }

    private List<String> legend(Struct struct) {
        List<String> words = new ArrayList<>();
        if (struct.tower() != null && out.moduli(Tower.NONE) != null) {
            words.add("moduli of the tower");
        }
        for (Struct.Member member : struct.members()) {
            String label = member.label();
            if (label != null) {
                words.add(out.legend(label.replace('_', ' '), member.value()));
            }
        }
        return words;
    }

    /** Writes what precedes a record, and returns the moduli of its tower where the system has to be given them. */
    private @Nullable String open(Struct struct) {
        String remark = struct.remark();
        if (remark != null) {
            out.comment(remark);
        }
        Tower tower = struct.tower();
        if (tower == null) {
            return null;
        }
        out.tower(tower);
        rebase();
        return out.moduli(tower);
    }

    /** A new algebra of coefficients has been declared, and nothing over it. */
    private void rebase() {
        declared.clear();
        declared.add(Domain.CURVE);
        declared.add(Domain.TOWER);
    }

    private String value(Node node) {
        List<String> parts = parts(node);
        return parts.size() == 1 ? parts.get(0) : out.list(parts);
    }

    /** One expression, or several where the system has no type for the node. It declares the rings that they need. */
    private List<String> parts(Node node) {
        if (node instanceof Node.Ratio ratio) {
            return ratio(ratio);
        } else if (node instanceof Node.Series series) {
            Node.Formula known = series.known();
            declare(Domain.SERIES);
            return out.series(
                    new Dialect.Laurent(power -> inT(known, power), Math.min(0, valuation(series)), series.order()));
        }
        return List.of(expression(node));
    }

    private String expression(Node node) {
        if (node instanceof Struct struct) {
            return entry(struct);
        } else if (node instanceof Node.Sequence sequence) {
            return out.list(items(sequence));
        } else if (node instanceof Node.Absent) {
            return out.list(List.of());
        } else if (node instanceof Node.Whole whole) {
            return notation.style().integer(whole.value().toString());
        } else if (node instanceof Node.Fraction fraction) {
            return out.rational(fraction.value());
        } else if (node instanceof Node.Bound bound) {
            return quoted(Double.toString(bound.value()));
        } else if (node instanceof Node.Complex complex) {
            return out.in(Domain.TOWER, out.complex(complex.value()).toString());
        } else if (node instanceof Node.Text text) {
            return quoted(text.value());
        } else if (node instanceof Node.Formula formula) {
            return out.in(formula.domain(), sum(formula).toString());
        }
        throw new IllegalArgumentException("only a member of the root can be rounded");
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private List<String> items(Node.Sequence sequence) {
        List<String> values = new ArrayList<>();
        for (Node item : sequence.items()) {
            values.add(value(item));
        }
        return values;
    }

    private String entry(Struct struct) {
        List<String> values = new ArrayList<>();
        String moduli = open(struct);
        if (moduli != null) {
            values.add(moduli);
        }
        for (Struct.Member member : struct.members()) {
            if (member.label() != null) {
                values.addAll(member.spliced() ? items((Node.Sequence) member.value()) : parts(member.value()));
            }
        }
        return out.list(values);
    }

    private List<String> ratio(Node.Ratio ratio) {
        Domain domain = ratio.numerator().domain();
        Sum numerator = sum(ratio.numerator());
        if (domain == Domain.SERIES && numerator.isOne() && ratio.denominator() instanceof Node.Exact exact) {
            List<Polynomial.Term> terms = Exponents.support(exact.value());
            int e = terms.get(0).t();
            if (e > 0 && e == terms.get(terms.size() - 1).t()) {
                return out.pole(notation.element(exact.value()), e);
            }
        }
        return out.function(domain, numerator, sum(ratio.denominator()));
    }

    private static int valuation(Node.Series series) {
        if (series.known() instanceof Node.Exact exact) {
            return exact.value().isZero() ? series.order() : exact.value().valuation(Variable.T);
        }
        List<NumericSeries.Term> terms = ((Node.Approximate) series.known()).terms();
        return terms.isEmpty() ? series.order() : terms.get(0).k();
    }

    private Sum sum(Node.Formula formula) {
        declare(formula.domain());
        if (!(formula instanceof Node.Exact exact)) {
            return inT(formula, notation::powerOfT);
        }
        return switch (exact.domain()) {
            case CURVE -> notation.polynomial(exact.value());
            case TOWER -> notation.element(exact.value());
            case LOCAL -> notation.overSeries(exact.value());
            case SHIFTED -> notation.shifted().overSeries(exact.value());
            case UNIVARIATE -> notation.univariate(exact.value());
            case SERIES -> inT(exact, notation::powerOfT);
        };
    }

    private Sum inT(Node.Formula formula, IntFunction<String> power) {
        return formula instanceof Node.Exact exact
                ? notation.series(exact.value(), power)
                : notation.series(((Node.Approximate) formula).terms(), power, this::coefficient);
    }

    /** The factor 1 is left out, so that a power of t stays exact. */
    private Sum coefficient(ComplexDecimal value) {
        return Notation.decimal(value.re()).equals("1") && value.im().signum() == 0 ? Sum.of("1") : out.complex(value);
    }

    private void declare(Domain domain) {
        if (domain != Domain.CURVE && declared.add(Domain.TOWER)) {
            out.tower(Tower.NONE);
        }
        if (!declared.add(domain)) {
            return;
        }
        Symbols symbols = out.symbols;
        if (domain == Domain.SERIES) {
            out.seriesRing();
        } else if (domain == Domain.UNIVARIATE) {
            out.polynomialRing(domain, List.of(symbols.t()));
        } else {
            out.polynomialRing(domain, List.of(domain == Domain.LOCAL ? symbols.x() : symbols.local(), symbols.y()));
        }
    }
}
