package org.puiseux.internal.engine;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;

/** The function fields of the last few curves of one facade, for as long as memory allows. */
public final class KeptFields {
    private static final int MOST = 8;

    private final Engine engine;

    /** The one that was used last comes first. */
    private final List<SoftReference<KeptField<?>>> recent = new ArrayList<>();

    public KeptFields(Engine engine) {
        this.engine = engine;
    }

    public KeptField<?> of(Curve curve) {
        KeptField<?> known = find(curve);
        return known != null ? known : keep(engine.run(curve, computation -> KeptField.of(engine, computation)));
    }

    /** Runs one job on the function field of a curve. */
    public <T> T run(Curve curve, Function<KeptField<?>, T> job) {
        KeptField<?> field = of(curve);
        return field.run(() -> job.apply(field));
    }

    private synchronized @Nullable KeptField<?> find(Curve curve) {
        for (int i = 0; i < recent.size(); i++) {
            KeptField<?> field = recent.get(i).get();
            if (field != null && field.curve().equals(curve)) {
                recent.add(0, recent.remove(i));
                return field;
            }
        }
        return null;
    }

    /** Another thread may have been quicker. */
    private synchronized KeptField<?> keep(KeptField<?> field) {
        KeptField<?> known = find(field.curve());
        if (known != null) {
            return known;
        }
        recent.add(0, new SoftReference<>(field));
        if (recent.size() > MOST) {
            recent.remove(MOST);
        }
        return field;
    }
}
