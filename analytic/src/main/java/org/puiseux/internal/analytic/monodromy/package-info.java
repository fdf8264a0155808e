/** The permutations of the sheets about the branch points of a curve, and the group that they generate. */
@NullMarked
package org.puiseux.internal.analytic.monodromy;

import org.jspecify.annotations.NullMarked;
