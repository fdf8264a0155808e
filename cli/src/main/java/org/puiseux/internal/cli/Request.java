package org.puiseux.internal.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.Puiseux;
import org.puiseux.arith.InputException;
import org.puiseux.internal.syntax.Limits;

/**
 * The options of one command, from the command line or from a line of a batch. They are checked as they are asked for.
 *
 * @param folder where relative paths start
 */
record Request(Map<Option, List<String>> values, Path folder) {
    private static final int MOST_THREADS = 4096;
    private static final int MOST_DIGITS = 10_000;

    static Request empty(Path folder) {
        return new Request(Map.of(), folder);
    }

    /** This request with an option set, or for a plug-in added. */
    Request with(Option option, String value) {
        if (option == Option.NO_SPLIT) {
            return with(Option.SPLIT, String.valueOf(!truth(option, value)));
        }
        Map<Option, List<String>> more = new EnumMap<>(Option.class);
        more.putAll(values);
        List<String> all = new ArrayList<>(option == Option.PLUGIN ? all(option) : List.of());
        all.add(value);
        more.put(option, all);
        return new Request(more, folder);
    }

    Request without(Option option) {
        Map<Option, List<String>> fewer = new EnumMap<>(Option.class);
        fewer.putAll(values);
        fewer.remove(option);
        return new Request(fewer, folder);
    }

    boolean has(Option option) {
        return values.containsKey(option);
    }

    List<String> all(Option option) {
        return values.getOrDefault(option, List.of());
    }

    @Nullable
    String text(Option option) {
        return has(option) ? all(option).get(0) : null;
    }

    String text(Option option, String otherwise) {
        return has(option) ? all(option).get(0) : otherwise;
    }

    boolean isOn(Option option) {
        return isOn(option, false);
    }

    boolean isOn(Option option, boolean otherwise) {
        return has(option) ? truth(option, text(option, "")) : otherwise;
    }

    private static boolean truth(Option option, String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw refusal(option, value, "true or false");
        };
    }

    private static InputException refusal(Option option, String value, String expected) {
        return new InputException(option.flag() + " takes " + expected + ", not '" + value + "'");
    }

    /** One of the option's choices, in lower case. */
    String choice(Option option, String otherwise) {
        String value = text(option, otherwise).strip().toLowerCase(Locale.ROOT);
        if (!option.choices().contains(value)) {
            throw refusal(option, value, "one of " + String.join(", ", option.choices()));
        }
        return value;
    }

    Path path(String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is no file name here: " + e.getReason(), e);
        }
    }

    private static BigDecimal decimal(Option option, String value, String expected) {
        try {
            return new BigDecimal(value.strip());
        } catch (NumberFormatException e) {
            throw refusal(option, value, expected);
        }
    }

    long integer(Option option, long otherwise, long least, long most) {
        if (!has(option)) {
            return otherwise;
        }
        String value = text(option, "");
        BigDecimal number = decimal(option, value, "a whole number");
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new InputException(option.flag() + " " + value + " is past the limit of " + most);
        } else if (number.compareTo(BigDecimal.valueOf(least)) < 0
                || number.stripTrailingZeros().scale() > 0) {
            throw refusal(
                    option, value, least == Long.MIN_VALUE ? "a whole number" : "a whole number from " + least + " on");
        }
        return number.longValue();
    }

    /** Zero for the singular part. */
    int order() {
        return (int) integer(Option.ORDER, 0, 0, Limits.ORDER);
    }

    int precision() {
        return (int) integer(Option.PRECISION, 10, 1, Limits.ORDER);
    }

    /** Zero if places are not chosen by their degree. */
    int degree() {
        return (int) integer(Option.DEGREE, 0, 1, Limits.ORDER);
    }

    /** Zero for no numeric output. */
    int digits() {
        return (int) integer(Option.NUMERIC, 0, 1, MOST_DIGITS);
    }

    int digits(int otherwise) {
        return (int) integer(Option.DIGITS, otherwise, 1, MOST_DIGITS);
    }

    /** From 1. */
    int embedding() {
        return (int) integer(Option.EMBEDDING, 1, 1, Integer.MAX_VALUE);
    }

    int threads() {
        return (int) integer(Option.THREADS, Runtime.getRuntime().availableProcessors(), 1, MOST_THREADS);
    }

    long seed() {
        return integer(Option.SEED, 0, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    double epsilon() {
        String value = text(Option.EPSILON);
        if (value == null) {
            return Puiseux.DEFAULT_EPSILON;
        }
        String expected = "a probability from 0 to below 1, such as 1e-12";
        double epsilon = decimal(Option.EPSILON, value, expected).doubleValue();
        if (epsilon < 0 || epsilon >= 1) {
            throw refusal(Option.EPSILON, value, expected);
        }
        return epsilon;
    }

    @Nullable
    Duration timeout() {
        String value = text(Option.TIMEOUT);
        if (value == null) {
            return null;
        }
        String expected = "a positive time such as 30, 2.5s, 500ms, 10m or 2h";
        String number = value.strip().replaceFirst("[a-z]+$", "");
        double unit =
                switch (value.strip().substring(number.length())) {
                    case "ms" -> 1e6;
                    case "", "s" -> 1e9;
                    case "m", "min" -> 60e9;
                    case "h" -> 3600e9;
                    default -> 0;
                };
        double nanoseconds =
                unit == 0 ? 0 : unit * decimal(Option.TIMEOUT, number, expected).doubleValue();
        if (nanoseconds <= 0) {
            throw refusal(Option.TIMEOUT, value, expected);
        }
        return Duration.ofNanos((long) Math.min(nanoseconds, 1e18));
    }

    /** Refuses any value that is wrong by itself, so that no work is done first. */
    void check() {
        for (Option option : values.keySet()) {
            if (option.isSwitch()) {
                isOn(option);
            } else if (!option.choices().isEmpty()) {
                choice(option, "");
            }
        }
        order();
        precision();
        degree();
        digits();
        digits(1);
        embedding();
        threads();
        seed();
        epsilon();
        timeout();
    }
}
