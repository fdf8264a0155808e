package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.Conway;

/** Reads the name of a field, as this project, a paper or another system spells it. */
public final class FieldReader {
    static final String NAME_PARAMETERS = "name any parameters with the field, as in --field 'Q(s,b)'";
    static final String NO_TOWERS = "give an extension by one modulus over Q or GF(p), not as a tower";

    /** The spelling of GF(p^k) that asks for the Conway polynomial. */
    static final String CONWAY = "Conway";

    private static final String BASE =
            "QQ?|Rationals?(?:Field)?\\(\\)|(?:GF|FF?|FiniteField|GaloisField|Zmod)\\([^()]+\\)"
                    + "|(?:GF|FF?)_?(?:\\d+|\\{[^}]+\\})|ZZ?/\\d+Z{0,2}|\\d+";
    private static final String NAME = "(\\p{L}[\\p{L}\\d_]*+)";
    private static final String OPTIONAL_NAME = "(?:,(?:names?=)?['\"]?" + NAME + "['\"]?)?";

    /** Compiled on first use, and kept for the next line of a batch. */
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final String text;
    private final Consumer<String> notes;

    private FieldReader(String text, Consumer<String> notes) {
        this.text = text;
        this.notes = notes;
    }

    public static NamedField read(String text) {
        return read(text, note -> {}).field();
    }

    static ChosenField read(String text, Consumer<String> notes) {
        if (text.equals("Q")) {
            return ChosenField.stated(NamedField.RATIONALS);
        } else if (text.startsWith("GF(") && text.endsWith(")") && isSmallPrime(text.substring(3, text.length() - 1))) {
            // The commonest spellings need no pattern compiled.
            return ChosenField.stated(NamedField.prime(new BigInteger(text.substring(3, text.length() - 1))));
        }
        FieldReader reader = new FieldReader(text, notes);
        if (match("(?s).*\\d\\s+\\d.*", text) != null) {
            throw reader.unknown();
        }
        String name = text.replaceAll("\\\\(?:mathbb|mathbf|mathrm|Bbb)\\s*\\{?(\\w+?)\\b\\}?", "$1")
                .replaceAll("[\\s\\h$]|\\\\(?=zeta)|\\\\(?:left|right)", "")
                .replace("ℚ", "Q")
                .replace("ℤ", "Z")
                .replace("𝔽", "F");
        try {
            return reader.withParameters(usual(name));
        } catch (AlgebraicNumbers.Missing e) {
            throw new InputException(
                    "in the field: the coefficients of a modulus, and a size, are rational numbers", e);
        }
    }

    /** Refuses names that no parameters may have. */
    public static void checkParameters(List<String> names) {
        ParameterNames.check(names);
    }

    /** Other systems' fields of functions, and those that are extended afterwards, in the spelling K(s,b). */
    private static String usual(String name) {
        Matcher m;
        if ((m = match("(?:Frac|FractionField)\\((.+)\\[([^\\[\\]]+)\\]\\)", name)) != null
                || (m = match("(?:Rational)?FunctionField\\((.+?),(['\"].+)\\)", name)) != null
                || (m = match("\\((\\d+),(.+)\\)", name)) != null) {
            return (m.group(1).equals("0") ? "Q" : m.group(1)) + "(" + m.group(2) + ")";
        } else if ((m = match("(" + BASE + ")(\\([^()]+\\))(\\[" + NAME + "\\]/.+)", name)) != null
                && ParameterNames.of(m.group(2).substring(1).split("[,)]", -1)[0]) != null) {
            return m.group(1) + m.group(3) + m.group(2);
        }
        return name;
    }

    /** A field whose last brackets may name parameters, alone or beside algebraic numbers. */
    private ChosenField withParameters(String name) {
        int start = name.length() - 1;
        for (int depth = name.endsWith(")") ? 1 : 0; depth > 0 && start > 0; ) {
            char c = name.charAt(--start);
            depth += c == ')' ? 1 : c == '(' ? -1 : 0;
        }
        String base = name.substring(0, Math.max(0, start));
        List<String> parameters = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        if (start < name.length() - 1 && match("QQ?|ZZ?/\\d+ZZ?|.*[\\d)\\]}>]", base) != null) {
            for (String part : PointReader.parts(name.substring(start + 1, name.length() - 1), false)) {
                String parameter = ParameterNames.of(part);
                (parameter == null ? numbers : parameters).add(parameter == null ? part : parameter);
            }
        }
        if (parameters.isEmpty()) {
            NamedField extension = extension(name);
            return extension == null ? simple(name) : ChosenField.stated(extension);
        } else if (parameters.size() == 1 && match("a|w|alpha|α|omega|ω|theta|θ|zeta|ζ", parameters.get(0)) != null) {
            notes.accept(parameters.get(0) + " is taken to be a parameter: an algebraic number needs its modulus");
        }
        ChosenField constants = withParameters(numbers.isEmpty() ? base : base + "(" + String.join(",", numbers) + ")");
        boolean unnamed = constants.field().generator().equals("a") && match(".*\\ba\\b.*", base) == null;
        return new ChosenField(constants.field(), constants.modulus(), constants.anonymous() || unnamed)
                .adjoin(parameters);
    }

    private static boolean isSmallPrime(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if (!Source.isDigit(digits.charAt(i))) {
                return false;
            }
        }
        return !digits.isEmpty() && digits.length() < 100 && Moduli.isPrime(new BigInteger(digits));
    }

    private static @Nullable Matcher match(String pattern, String input) {
        Matcher matcher = PATTERNS.computeIfAbsent(pattern, key -> Pattern.compile(key, Pattern.CASE_INSENSITIVE))
                .matcher(input);
        return matcher.matches() ? matcher : null;
    }

    private InputException unknown() {
        return new InputException("unknown field '" + Source.excerpt(text) + "': give Q, GF(p), GF(p^k), Q[a]/(a^2+1)"
                + " or GF(p)[a]/(a^2+1), with a prime for p; parameters follow in brackets, as in Q(s,b)");
    }

    /** An extension that is not given by its size; null for any other spelling. */
    private @Nullable NamedField extension(String name) {
        Matcher m;
        if (match(".*[\\]>]/.*[)>\\]]/[(<].*", name) != null) {
            throw new InputException(NO_TOWERS);
        } else if ((m = match("(.+?)[\\[(<]" + NAME + "[\\])>]/(?:<(.+)>|(.+))", name)) != null) {
            return extension(base(m.group(1)), m.group(2), m.group(3) != null ? m.group(3) : m.group(4));
        } else if ((m = match("(" + BASE + ")[\\[(](i)[\\])]", name)) != null) {
            return extension(base(m.group(1)), m.group(2), m.group(2) + "^2+1");
        } else if ((m = match("QuadraticField\\(([^,]+)" + OPTIONAL_NAME + "\\)", name)) != null) {
            return quadratic(number(m.group(1)), m.group(2) == null ? "a" : m.group(2));
        } else if ((m = match("NumberField\\(([^,]*?" + NAME + "[^,]*)" + OPTIONAL_NAME + "\\)", name)) != null) {
            return extension(BigInteger.ZERO, m.group(2), m.group(1)).named(m.group(3) != null ? m.group(3) : "a");
        } else if ((m = match("CyclotomicField\\((\\d{1,5})\\)", name)) != null) {
            return chosen(Moduli.cyclotomic(Integer.parseInt(m.group(1))).named("zeta" + m.group(1)));
        } else if ((m = match("QQ?[\\[(]((?:zeta|ζ)_?)\\{?(\\d{1,5})\\}?[\\])]", name)) != null) {
            return chosen(Moduli.cyclotomic(Integer.parseInt(m.group(2))).named(m.group(1) + m.group(2)));
        } else if ((m = match("(" + BASE + ")(\\[.+\\]|\\(.+\\))", name)) != null) {
            return generated(base(m.group(1)), m.group(2));
        }
        return null;
    }

    /** Q, or a finite field by its size. */
    private ChosenField simple(String name) {
        Matcher m;
        if (match("QQ?|0|Rationals?(?:Field)?(?:\\(\\))?", name) != null) {
            return ChosenField.stated(NamedField.RATIONALS);
        } else if ((m = match("(?:ZZ?/(.+?)Z{0,2}|(?:Zmod|Integers|IntegerModRing)\\((.+)\\))", name)) != null) {
            return ChosenField.stated(residues(integer(number(m.group(1) != null ? m.group(1) : m.group(2)))));
        } else if ((m = match(
                        "(GF|FF?|FiniteField|GaloisField|" + CONWAY + ")\\(([^,]+)(?:,(\\d+))?" + OPTIONAL_NAME + "\\)",
                        name))
                != null) {
            Rational size = number(m.group(3) == null ? m.group(2) : "(" + m.group(2) + ")^" + m.group(3));
            return finite(
                    size, m.group(4) == null ? "a" : m.group(4), m.group(1).equalsIgnoreCase(CONWAY));
        } else if ((m = match("(?:(?:GF|FF?)_?)?(\\{[^}]+\\}|\\(?\\d[-+*^\\d()⁰¹²³⁴⁵⁶⁷⁸⁹]*)", name)) != null) {
            return finite(number(m.group(1)), "a", false);
        }
        throw unknown();
    }

    private BigInteger base(String name) {
        NamedField base = simple(name).field();
        if (base.hasGenerator()) {
            throw new InputException(
                    "give an extension by one modulus over Q or GF(p), not over " + Source.excerpt(name));
        }
        return base.characteristic();
    }

    private ChosenField finite(Rational size, String generator, boolean conway) {
        ChosenField finite = ChosenField.finite(
                integer(size), generator, conway ? ChosenField.Modulus.CONWAY : ChosenField.Modulus.FIRST);
        NamedField field = finite.field();
        if (field.hasGenerator() && conway && !Conway.isWithinLimit(field.characteristic(), field.degree())) {
            throw new InputException(
                    "this Conway polynomial is past the limit, which is " + Conway.LIMIT + ": give the modulus");
        } else if (field.hasGenerator()) {
            chosen(field);
        }
        return finite;
    }

    private NamedField chosen(NamedField field) {
        notes.accept("the modulus chosen is " + field.shownModulus() + ", so the field is " + field);
        return field;
    }

    /** The field that the numbers in one or more pairs of brackets generate. */
    private NamedField generated(BigInteger characteristic, String brackets) {
        List<String> spellings = new ArrayList<>();
        for (String list : PointReader.parts(brackets.replaceAll("(?i)(?:\\\\?sqrt|√)(-?\\d+)", "sqrt($1)"), true)) {
            spellings.addAll(PointReader.parts(list.substring(1, list.length() - 1), false));
        }
        Map<String, Integer> slots = new HashMap<>();
        List<Formula> formulas = new ArrayList<>();
        for (String spelling : spellings) {
            formulas.add(inField(() -> Formula.of(spelling, true)));
        }
        for (String word : Formula.freeWords(formulas).keySet()) {
            if (Spelling.isTranscendental(word) || !Roles.stem(word).matches("\\p{L}+")) {
                throw unknown();
            } else if (match("i|(?:zeta|ζ)_?\\d{1,5}", word) == null) {
                throw new InputException(Source.excerpt(word)
                        + " in the field is an algebraic number without its modulus, or a parameter: those stand alone in the"
                        + " last round brackets, as in Q(sqrt(2))(s,b)");
            }
            slots.put(word, Evaluation.ALGEBRAIC);
        }
        RadicalField whole = new RadicalField(NamedField.prime(characteristic), "");
        while (true) {
            PolynomialRing ring = new PolynomialRing(whole.field());
            try {
                List<Terms> elements = new ArrayList<>();
                for (Formula formula : formulas) {
                    elements.add(inField(() -> Evaluation.polynomial(List.of(formula), ring, slots, "give numbers")));
                }
                RadicalField field = whole.generatedBy(elements, spellings);
                if (Terms.ofDense(field.field().modulus(), Monomials.X).size() > 2 || spellings.size() > 1) {
                    notes.accept(field.field().hasGenerator() ? field.note() : "the field is " + field.field());
                }
                return field.field();
            } catch (AlgebraicNumbers.Missing missing) {
                whole = whole.adjoin(missing, "a");
            }
        }
    }

    private static <T> T inField(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw Source.within("in the field", e);
        }
    }

    private static Rational number(String text) {
        return inField(() -> number(List.of(Formula.of(text, true))));
    }

    /** The value of the last of some formulas. */
    static Rational number(List<Formula> formulas) {
        Terms value = Evaluation.polynomial(
                formulas,
                new PolynomialRing(NamedField.RATIONALS),
                Map.of(),
                "a number should stand here, as in GF(7)");
        return value.size() == 0 ? Rational.ZERO : value.coefficient(0);
    }

    static BigInteger integer(Rational size) {
        if (!size.isInteger()) {
            throw new InputException("the size of a field is an integer");
        } else if (size.numerator().bitLength() * 0.30102 > Limits.CHARACTERISTIC_DIGITS) {
            throw new InputException(
                    "the size of the field is past the limit of " + Limits.CHARACTERISTIC_DIGITS + " digits");
        }
        return size.numerator();
    }

    static NamedField residues(BigInteger n) {
        if (!Moduli.isPrime(n)) {
            throw new InputException("Z/" + n + " is no field, because " + n + " is not a prime");
        }
        return NamedField.prime(n);
    }

    static NamedField quadratic(Rational d, String generator) {
        return Moduli.extension(Scalars.RATIONALS, List.of(d.negate(), Rational.ZERO, Rational.ONE), generator);
    }

    private static NamedField extension(BigInteger characteristic, String name, String modulus) {
        String generator = new Lexer(name).word();
        try {
            return extension(characteristic, generator, List.of(Formula.of(modulus, !generator.equalsIgnoreCase("e"))));
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith("the modulus") ? e : Source.within("in the modulus", e);
        }
    }

    /** The extension of a prime field by the last of some formulas in one variable, which is its generator. */
    static NamedField extension(BigInteger characteristic, String variable, List<Formula> modulus) {
        PolynomialRing ring = new PolynomialRing(NamedField.prime(characteristic));
        Terms value =
                Evaluation.polynomial(modulus, ring, Map.of(variable, Monomials.X), "its variable is " + variable);
        if (value.degree(Monomials.X) == 0) {
            throw new InputException("the modulus " + Source.excerpt(value.toString()) + " is constant");
        }
        return Moduli.extension(ring.scalars(), value.dense(Monomials.X, value.degree(Monomials.X) + 1), variable);
    }

    /** The monic polynomial of one of Maple's RootOf(_Z^2 - 2, index = 1). */
    static List<Rational> modulusOf(String call, BigInteger characteristic) {
        String first = PointReader.parts(call.substring(Lexer.ROOT_OF.length(), call.length() - 1), false)
                .get(0);
        List<Formula> formula = List.of(Formula.of(first.replace("_Z", "Z"), true));
        Set<String> words = formula.get(0).survey.words().keySet();
        if (words.size() != 1 || first.contains(Lexer.ROOT_OF)) {
            throw new InputException(
                    "a RootOf is read only of a polynomial in one variable with rational coefficients");
        }
        try {
            return extension(characteristic, words.iterator().next(), formula).modulus();
        } catch (AlgebraicNumbers.Missing e) {
            throw new InputException("the polynomial of a RootOf must have rational coefficients", e);
        }
    }
}
