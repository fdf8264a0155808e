package org.puiseux.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Polynomial;

/** Random curves with parameters. Their coefficients vanish and meet at small integers, so that these are special. */
final class Families {
    private static final List<String> FIELDS = List.of(
            "Q(s)",
            "Q(s)",
            "Q(s,b)",
            "Q(s,b)",
            "GF(7)(s)",
            "GF(101)(s,b)",
            "GF(5)(s,b)",
            "Q[a]/(a^2+1)(s)",
            "GF(25)(s)");

    private final Random random;
    private final String field;

    Families(long seed) {
        this.random = new Random(seed * 0x9e3779b97f4a7c15L);
        this.field = FIELDS.get(random.nextInt(FIELDS.size()));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    String coefficient() {
        String number = any("1", "1", "-1", "2", "-2", field.contains("a") || field.contains("25") ? "a" : "3");
        String parameter = field.contains("b") ? any("s", "b", "s", "b", "s-b", "s*b") : any("s", "s", "s", "s^2");
        return "(" + any(number, number, number, parameter, parameter, parameter + "+" + number) + ")";
    }

    private String sum(int terms, int low, int xDegree, int yDegree) {
        List<String> sum = new ArrayList<>();
        while (sum.size() < terms) {
            int i = random.nextInt(xDegree + 1);
            int j = random.nextInt(yDegree + 1);
            if (i + j >= low && i + j <= Math.max(xDegree, yDegree)) {
                sum.add(coefficient() + "*x^" + i + "*y^" + j);
            }
        }
        return "(" + String.join("+", sum) + ")";
    }

    private String linear() {
        return "(" + coefficient() + "*x+" + coefficient() + ")";
    }

    /** It need not be square-free, nor a curve. */
    Curve curve() {
        String text =
                switch (random.nextInt(7)) {
                    case 0 -> sum(4, 0, 3, 3);
                    case 1 -> sum(4, 2, 4, 3);
                    case 2 -> sum(2, 0, 2, 1) + "*" + sum(3, 0, 2, 2);
                    case 3 -> "(y+" + sum(2, 1, 2, 0) + ")^2+" + sum(2, 3, 5, 1);
                    case 4 ->
                        coefficient() + "*y^" + any("2", "3") + "-" + linear() + "^2*" + linear() + "*" + linear();
                    case 5 -> "(y^2+" + coefficient() + "*x^" + any("1", "2", "3") + ")^2+" + sum(1, 4, 5, 1);
                    default -> linear() + "*y^2+" + linear() + "*y+" + linear() + "*" + linear() + "/" + coefficient();
                };
        return Curve.parse(text, field);
    }

    /** Of low genus, and mostly with a rational place. */
    Curve simpleCurve() {
        String text =
                switch (random.nextInt(7)) {
                    case 0 -> sum(4, 1, 2, 2);
                    case 1 -> coefficient() + "*x^2+" + coefficient() + "*y^2+" + linear();
                    case 2 -> sum(4, 2, 3, 3);
                    case 3 -> sum(4, 1, 3, 3);
                    case 4 -> "y^2+" + sum(3, 0, 6, 0) + "+x^5";
                    case 5 -> "y^3+x^" + any("4", "4", "5") + "+" + sum(2, 0, 2, 2);
                    default -> sum(4, 2, 4, 3);
                };
        return Curve.parse(text, field);
    }

    Centre centre(Curve curve) {
        return Centre.parse(any("0", "0", "0", "infinity", "infinity", "s", "x^2-s", "x*(x-s-1)"), curve);
    }

    /** All the points with small integers for coordinates, and some others. */
    List<List<Polynomial>> values() {
        List<List<Polynomial>> values = new ArrayList<>();
        int reach = field.contains("b") ? 2 : 4;
        for (int s = -reach; s <= reach; s++) {
            for (int b = field.contains("b") ? -reach : reach; b <= reach; b++) {
                values.add(List.of(Polynomial.parse("" + s), Polynomial.parse("" + b)));
            }
        }
        boolean extension = field.contains("a") || field.contains("25");
        for (String s :
                List.of(random.nextInt(1000) + "/3", "1/2", "-1/4", extension ? "a" : "-1/2", extension ? "-a" : "9")) {
            values.add(List.of(Polynomial.parse(s), Polynomial.parse("" + random.nextInt(100))));
        }
        return values;
    }
}
