package org.puiseux.internal.formats.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** One axis: the numbers from low to high, of any size, on the pixels from start to start + extent. */
record Scale(BigDecimal low, BigDecimal high, double start, double extent) {
    /** Labels that would be longer than this count from the first one. */
    private static final int LONGEST_LABEL = 6;

    BigDecimal length() {
        return high.subtract(low);
    }

    /** The signed pixels from the start to a value. */
    BigDecimal offset(BigDecimal value) {
        return value.subtract(low).multiply(new BigDecimal(extent)).divide(length(), MathContext.DECIMAL64);
    }

    double pixel(BigDecimal value) {
        return start + offset(value).doubleValue();
    }

    /** The multiples of 1, 2 or 5 times a power of ten that keep so many pixels apart. */
    List<BigDecimal> ticks(double gap) {
        BigDecimal least = length().multiply(new BigDecimal(gap / Math.abs(extent)));
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
        BigDecimal step = power;
        for (int factor : new int[] {2, 5, 10}) {
            step = step.compareTo(least) < 0 ? power.multiply(BigDecimal.valueOf(factor)) : step;
        }
        List<BigDecimal> ticks = new ArrayList<>();
        BigDecimal first = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (BigDecimal tick = first; tick.compareTo(high) <= 0; tick = tick.add(step)) {
            ticks.add(tick.stripTrailingZeros());
        }
        return ticks;
    }

    /** What the labels of some ticks count from: zero, or the shortest of them if the others are long. */
    static BigDecimal origin(List<BigDecimal> ticks) {
        BigDecimal shortest = BigDecimal.ZERO;
        if (ticks.stream().anyMatch(tick -> tick.precision() > LONGEST_LABEL)) {
            shortest = ticks.get(0);
            for (BigDecimal tick : ticks) {
                shortest = tick.precision() < shortest.precision() ? tick : shortest;
            }
        }
        return shortest;
    }

    /** In plain digits where those are few, and else with a power of ten. */
    static String label(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (exponent >= -4 && exponent <= 5) {
            return shortest.toPlainString();
        }
        return shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
