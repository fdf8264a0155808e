/** The critical values of a curve over C, paths between them, and the certified continuation of its sheets. */
@NullMarked
package org.puiseux.internal.analytic.continuation;

import org.jspecify.annotations.NullMarked;
