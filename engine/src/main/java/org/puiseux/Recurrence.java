package org.puiseux;

import java.util.List;

/**
 * The linear differential equation of a power series y, and the recurrence of its coefficients a(n). Both are proved.
 *
 * @param equation polynomials c_0, c_1, ... in x, with c_0 y + c_1 y' + ... = rightSide. No such equation has lower order
 * @param rightSide a polynomial in x
 * @param coefficients polynomials p_0, p_1, ... in t, with p_0(n) a(n) + p_1(n) a(n - 1) + ... = 0 for all n from {@link
 *     #from()} on. In characteristic zero p_0(n) is not zero there
 * @param initial the terms before that index
 */
public record Recurrence(
        List<Polynomial> equation, Polynomial rightSide, List<Polynomial> coefficients, List<Polynomial> initial) {
    public Recurrence {
        equation = List.copyOf(equation);
        coefficients = List.copyOf(coefficients);
        initial = List.copyOf(initial);
    }

    /** The index from which the recurrence holds. It is at least its order. */
    public int from() {
        return initial.size();
    }
}
