/** The period matrix of a curve: homology, quadrature with proved errors, and Siegel's reduction. */
@NullMarked
package org.puiseux.internal.analytic.periods;

import org.jspecify.annotations.NullMarked;
