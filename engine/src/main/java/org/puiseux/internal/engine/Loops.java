package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.Monodromy;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.continuation.PathGraph;
import org.puiseux.internal.analytic.monodromy.Branching;
import org.puiseux.internal.analytic.monodromy.Permutation;
import org.puiseux.internal.generic.Work;
import org.puiseux.numeric.ComplexDecimal;

/** The facade's job about the loops round the branch points of a curve. */
public record Loops<V>(Computation<V> computation) {
    private static final int MOST_SHEETS = 1000;

    /** The largest d_X d_Y, which is about half the degree of the discriminant. */
    private static final int MOST_AREA = 10_000;

    /** With at least so many digits, under the embedding of this number, from 1. */
    public Monodromy monodromy(int leastDigits, int embeddingNumber) {
        OverC<V> input = new OverC<>(computation, "monodromy");
        OverC.requireDigits(leastDigits);
        Embedding<V> embedding = input.embedding(embeddingNumber);
        requireSize();
        input.requireIrreducible();
        Branching branching =
                Branching.of(computation.settings(), computation.f(), embedding, computation.reductions());
        int digits = Math.max(
                leastDigits,
                Math.max(branching.values().digitsApart(), branching.fibre().digitsApart()));
        return Work.stage("digits", () -> published(branching, embedding, digits));
    }

    private void requireSize() {
        Bivariate<V> f = computation.f();
        long area = (long) f.degree() * (f.width() - 1);
        if (f.degree() > MOST_SHEETS) {
            throw new InputException("monodromy has a limit of " + MOST_SHEETS + " sheets, not " + f.degree());
        } else if (f.degree() > 1 && area > MOST_AREA) {
            throw new InputException(
                    "monodromy has a limit of " + MOST_AREA + " for the product of the two degrees, not " + area);
        }
    }

    private static Monodromy published(Branching branching, Embedding<?> embedding, int digits) {
        PathGraph graph = branching.graph();
        List<ComplexDecimal> corners = graph.vertices().stream()
                .map(vertex -> new ComplexDecimal(
                        vertex.re().toBigDecimal(), vertex.im().toBigDecimal()))
                .toList();
        List<Monodromy.BranchPoint> points = new ArrayList<>(Work.map(branching.turns(), turn -> {
            List<ComplexDecimal> loop = new ArrayList<>(List.of(corners.get(graph.base())));
            IntStream.concat(
                            IntStream.of(turn.loop().tail()),
                            IntStream.of(turn.loop().circuit()))
                    .forEach(edge -> loop.add(corners.get(graph.head(edge))));
            return new Monodromy.BranchPoint(
                    Optional.of(branching.values().decimal(turn.loop().centre(), digits)),
                    images(turn.permutation()),
                    loop);
        }));
        if (!branching.infinity().isIdentity()) {
            points.add(new Monodromy.BranchPoint(Optional.empty(), images(branching.infinity()), List.of()));
        }
        return new Monodromy(
                points,
                branching.group().order(),
                Optional.ofNullable(branching.group().name()),
                corners.get(graph.base()).re().stripTrailingZeros(),
                Work.map(branching.sheets(), root -> branching.fibre().decimal(root, digits)),
                Optional.ofNullable(embedding.decimalGenerator(digits)),
                digits);
    }

    private static List<Integer> images(Permutation permutation) {
        return IntStream.range(0, permutation.degree())
                .mapToObj(i -> permutation.image(i) + 1)
                .toList();
    }
}
