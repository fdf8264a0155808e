/** Power series that are roots of a curve: their coefficients, recurrences and asymptotics. */
@NullMarked
package org.puiseux.internal.analytic.sequences;

import org.jspecify.annotations.NullMarked;
