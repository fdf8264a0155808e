package org.puiseux.conformance;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Group;
import org.puiseux.arith.ArithmeticTime;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.MultiplicationBackend;
import org.puiseux.d5.DynamicEvaluation;
import org.puiseux.internal.d5.EagerFactoring;
import org.puiseux.internal.parametric.ParametricFields;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.reference.ReferenceBackend;
import org.puiseux.internal.zp.ScalarBackend;
import org.puiseux.internal.zp.SimdBackend;

/** Every built-in backend runs the kit. */
class BuiltInBackendsTest {
    static final FieldBackend FAST = new FastFields(new SimdBackend());

    private final MultiplicationBackend simd = new SimdBackend();
    private final MultiplicationBackend scalar = new ScalarBackend();
    private final FieldBackend reference = new ReferenceBackend();
    private final ArithmeticTime dynamic = new DynamicEvaluation();
    private final ArithmeticTime factoring = new EagerFactoring();

    @Group
    class FastMultiplication extends MultiplicationLaws {
        @Override
        protected MultiplicationBackend backend() {
            return simd;
        }

        @Override
        protected int longest() {
            return 16385;
        }
    }

    @Group
    class ScalarMultiplication extends MultiplicationLaws {
        @Override
        protected MultiplicationBackend backend() {
            return scalar;
        }
    }

    @Group
    class FastField extends FieldLaws {
        @Override
        protected FieldBackend backend() {
            return new FastFields(simd);
        }
    }

    @Group
    class ScalarField extends FieldLaws {
        @Override
        protected FieldBackend backend() {
            return new FastFields(scalar);
        }

        @Override
        protected int longest() {
            return 257;
        }

        @Override
        protected int largestDegree() {
            return 33;
        }
    }

    @Group
    class FastFiniteFields extends FiniteFieldLaws {
        @Override
        protected FieldBackend backend() {
            return new FastFields(simd);
        }
    }

    @Group
    class FieldsWithParameters extends ParametricFieldLaws {
        @Override
        protected FieldBackend backend() {
            return new ParametricFields(new FastFields(simd));
        }
    }

    /** Only the prime field below differs. */
    @Group
    class ScalarFiniteFields extends FiniteFieldLaws {
        @Override
        protected FieldBackend backend() {
            return new FastFields(scalar);
        }

        @Override
        protected List<BigInteger> characteristics() {
            return List.of(BigInteger.valueOf(17));
        }

        @Override
        protected int largestDegree() {
            return 17;
        }
    }

    @Group
    class ReferenceField extends FieldLaws {
        @Override
        protected FieldBackend backend() {
            return reference;
        }

        @Override
        protected int longest() {
            return 33;
        }
    }

    @Group
    class DynamicTriangularSet extends TriangularSetLaws {
        @Override
        protected ArithmeticTime backend() {
            return dynamic;
        }

        @Override
        protected FieldBackend fields() {
            return FAST;
        }
    }

    @Group
    class DynamicArithmeticTime extends ArithmeticTimeLaws {
        @Override
        protected ArithmeticTime backend() {
            return dynamic;
        }

        @Override
        protected FieldBackend fields() {
            return FAST;
        }
    }

    /** Its rings are those of the other D5 backend, so the sizes may be smaller. */
    @Group
    class FactoringTriangularSet extends TriangularSetLaws {
        @Override
        protected ArithmeticTime backend() {
            return factoring;
        }

        @Override
        protected FieldBackend fields() {
            return FAST;
        }

        @Override
        protected int largestDegree() {
            return 17;
        }

        @Override
        protected int longest() {
            return 17;
        }
    }

    @Group
    class FactoringArithmeticTime extends ArithmeticTimeLaws {
        @Override
        protected ArithmeticTime backend() {
            return factoring;
        }

        @Override
        protected FieldBackend fields() {
            return FAST;
        }

        @Override
        protected int largestDegree() {
            return 33;
        }
    }
}
