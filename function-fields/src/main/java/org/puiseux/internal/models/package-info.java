/** Parametrisations and models of curves, over any field. Not part of the public interface. */
@NullMarked
package org.puiseux.internal.models;

import org.jspecify.annotations.NullMarked;
