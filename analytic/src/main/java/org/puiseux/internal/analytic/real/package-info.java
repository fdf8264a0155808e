/** The real points of a curve, for drawing. */
@NullMarked
package org.puiseux.internal.analytic.real;

import org.jspecify.annotations.NullMarked;
