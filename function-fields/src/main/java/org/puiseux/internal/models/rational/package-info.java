/** What makes a model small over Q: lattices, and the minimisation and reduction of forms. Not part of the public interface. */
@NullMarked
package org.puiseux.internal.models.rational;

import org.jspecify.annotations.NullMarked;
