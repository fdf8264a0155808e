/** Linear algebra over K[x]: the vectors of polynomials that meet local conditions. */
@NullMarked
package org.puiseux.internal.bundles;

import org.jspecify.annotations.NullMarked;
