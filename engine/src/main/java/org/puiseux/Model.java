package org.puiseux;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * A simple curve that is birational to a given one over its field, with the map onto it. An equation is a polynomial in
 * the coordinates x and y of the model, and a map lists those as functions of the x and y of the given curve.
 */
public sealed interface Model {
    int genus();

    /** Genus 0, with a rational point: the line y = 0, whose x is the parameter. */
    record Line(Ratio parameter) implements Model {
        @Override
        public int genus() {
            return 0;
        }
    }

    /**
     * Genus 0, where no rational point was found.
     *
     * @param obstruction as for a {@link Parametrisation}; without one there may be a point
     */
    record Conic(Polynomial equation, List<Ratio> map, Optional<BigInteger> obstruction) implements Model {
        public Conic {
            map = List.copyOf(map);
        }

        @Override
        public int genus() {
            return 0;
        }
    }

    /**
     * Genus 1, as y^2 + a1 x y + a3 y - x^3 - a2 x^2 - a4 x - a6.
     *
     * @param origin the place that goes to infinity
     * @param isMinimal whether the field is Q and this is proved to be the reduced minimal equation. Over Q it is false
     *     only where an integer was too hard to factor
     */
    record Weierstrass(Polynomial equation, List<Ratio> map, Polynomial j, Place origin, boolean isMinimal)
            implements Model {
        public Weierstrass {
            map = List.copyOf(map);
        }

        @Override
        public int genus() {
            return 1;
        }
    }

    /**
     * Genus 1, where no place of degree 1 was found: the j-invariant alone. There may be such a place.
     *
     * @param isProved false if j was lifted from its images modulo primes, and only confirmed at several more
     */
    record GenusOne(Polynomial j, boolean isProved) implements Model {
        @Override
        public int genus() {
            return 1;
        }
    }

    /** As y^2 + h(x) y - f(x). */
    record Hyperelliptic(int genus, Polynomial equation, List<Ratio> map) implements Model {
        public Hyperelliptic {
            map = List.copyOf(map);
        }
    }

    /**
     * A hyperelliptic curve of odd genus above a conic on which no rational point was found: in three coordinates,
     * conic(x, y) = 0 and w^2 = branch(x, y).
     *
     * @param map x, y and w
     * @param obstruction that of the conic
     */
    record ConicCover(int genus, Polynomial conic, Polynomial branch, List<Ratio> map, Optional<BigInteger> obstruction)
            implements Model {
        public ConicCover {
            map = List.copyOf(map);
        }
    }

    /** A smooth plane quartic. */
    record Quartic(Polynomial equation, List<Ratio> map) implements Model {
        public Quartic {
            map = List.copyOf(map);
        }

        @Override
        public int genus() {
            return 3;
        }
    }

    /**
     * The canonical image of a curve of genus g &ge; 4 that is not hyperelliptic.
     *
     * @param coordinates g homogeneous ones: polynomials A such that the A dx / F_y are a basis of the holomorphic
     *     differentials
     * @param quadrics a basis of those that contain the image, each by falling j and then i. They cut it out, unless the curve is trigonal or a smooth
     *     plane quintic
     */
    record Canonical(List<Polynomial> coordinates, List<List<Term>> quadrics) implements Model {
        /** A constant times the coordinates i and j, counted from 0, with i &le; j. */
        public record Term(int i, int j, Polynomial coefficient) {}

        public Canonical {
            coordinates = List.copyOf(coordinates);
            quadrics = quadrics.stream().<List<Term>>map(List::copyOf).toList();
        }

        @Override
        public int genus() {
            return coordinates.size();
        }
    }
}
