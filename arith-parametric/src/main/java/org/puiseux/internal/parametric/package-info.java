/** The fields of rational functions in some parameters, over Q and GF(p). Not part of the public interface. */
@NullMarked
package org.puiseux.internal.parametric;

import org.jspecify.annotations.NullMarked;
