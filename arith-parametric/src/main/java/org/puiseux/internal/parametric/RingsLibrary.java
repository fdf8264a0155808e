package org.puiseux.internal.parametric;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Power;
import org.puiseux.internal.generic.Work;

/**
 * Multivariate gcd and factorisation by the Rings library, which no other class names, so that it loads on first use.
 *
 * <p>It knows nothing of interruption. So it runs on a thread of its own, for which the caller stops waiting, and it
 * sorts its terms by an order that ends that thread once nobody waits.
 */
record RingsLibrary(Polynomials ring) {
    private static final int POLL_MILLISECONDS = 20;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "puiseux-rings", 64L << 20);
        thread.setDaemon(true);
        return thread;
    });

    private static final Comparator<DegreeVector> ORDER = (u, v) -> {
        Work.checkpoint();
        return MonomialOrder.LEX.compare(u, v);
    };

    Multivariate gcd(Multivariate a, Multivariate b) {
        int n = Math.max(a.variable, b.variable) + 1;
        return call(() -> own(MultivariateGCD.PolynomialGCD(theirs(a, n), theirs(b, n))));
    }

    /** The irreducible factors of positive degree, each up to a number. They are multiplied back as a guard. */
    List<Power<Multivariate>> factors(Multivariate f) {
        List<Power<Multivariate>> factors = call(() -> {
            PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found =
                    MultivariateFactorization.Factor(theirs(f, f.variable + 1));
            return IntStream.range(0, found.size())
                    .filter(i -> !found.get(i).isConstant())
                    .mapToObj(i -> new Power<>(own(found.get(i)), found.getExponent(i)))
                    .toList();
        });
        Multivariate product = Multivariate.ONE;
        for (Power<Multivariate> power : factors) {
            product = ring.multiply(product, ring.power(power.base(), power.exponent()));
        }
        if (!ring.normalised(product).equals(ring.normalised(f))) {
            throw new IllegalStateException("the factors of a polynomial in the parameters do not multiply back");
        }
        return factors;
    }

    private static <T> T call(Callable<T> task) {
        Future<T> future = THREADS.submit(task);
        try {
            while (true) {
                Work.checkpoint();
                try {
                    return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    // The thread that is interrupted may be another one of this computation.
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the computation was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof InputException limit ? limit : new IllegalStateException(e.getCause());
        } finally {
            future.cancel(true);
        }
    }

    private MultivariatePolynomial<BigInteger> theirs(Multivariate f, int variables) {
        List<Monomial<BigInteger>> terms = new ArrayList<>();
        f.forEach(variables, (c, exponents) -> terms.add(new Monomial<>(exponents.clone(), new BigInteger(c))));
        return MultivariatePolynomial.create(
                variables, ring.isModular() ? Rings.Zp(new BigInteger(ring.characteristic)) : Rings.Z, ORDER, terms);
    }

    private Multivariate own(MultivariatePolynomial<BigInteger> f) {
        Accumulator sum = new Accumulator(f.nVariables - 1);
        for (Monomial<BigInteger> term : f) {
            sum.addTerm(new java.math.BigInteger(term.coefficient.toByteArray()), term.exponents);
        }
        return sum.sum(ring);
    }
}
