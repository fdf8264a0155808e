package org.puiseux.internal.bundles;

import org.puiseux.internal.generic.Vectors;
import java.util.List;
import org.puiseux.arith.Ring;
import org.puiseux.arith.Rational;

public final class Tmp {
 private Tmp() {}
 public static boolean isFinite(Ring<?> r) { return r.characteristic().signum() > 0; }
 public static boolean isNumberField(Ring<?> r) { return r.characteristic().signum() == 0; }
 public static <V> List<Rational> key(Ring<V> r, V v) { return r.primeField().toRationals(v); }
 public static <V> V distinct(Ring<V> r, int k) { return r.integers(Vectors.smallInteger(k)); }
}
