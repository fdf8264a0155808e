package org.puiseux.internal.analytic.periods;

import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;

/** The rising nodes and the weights of a quadrature on [0, 1], each within {@link #UNITS} units of its own size. */
record Rule(Floats nodes, Floats weights) {
    static final int UNITS = 4;

    int size() {
        return nodes.size();
    }

    void set(int i, Ball node, Ball weight) {
        if (Math.max(node.error().top() - node.bottom(), weight.error().top() - weight.bottom()) > -nodes.bits()) {
            throw new IllegalStateException("a node of a quadrature has lost its guard bits");
        }
        nodes.set(i, Box.real(node));
        weights.set(i, Box.real(weight));
    }

    /** With no more bits than it has. */
    Rule rounded(int bits) {
        Rule rule = new Rule(Floats.of(bits, size()), Floats.of(bits, size()));
        for (int i = 0; i < size(); i++) {
            rule.nodes.round(i, nodes, i);
            rule.weights.round(i, weights, i);
        }
        return rule;
    }
}
