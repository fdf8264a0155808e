package org.puiseux.internal.models;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A proper parametrisation. Its coefficients lie in K, or in a quadratic extension of K[z] / (z).
 *
 * @param x in lowest terms, with t in the place of x; and so is y
 * @param inverse t as a function on the curve
 * @param obstruction see {@link ConicImage}
 */
public record Parametrised<V>(
        Ratio<V> x, Ratio<V> y, Ratio<V> inverse, @Nullable BigInteger obstruction) {}
