package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.line.TwoPort;

/** A {@link TwoPort} of terms: {@code V' = a·V − b·I} and {@code I' = d·I − c·V}. */
record Port(Term a, Term b, Term c, Term d) {
    /** A uniform distributed stretch with totals z and y. */
    static Port uniform(Term z, Term y) {
        Term square = z.times(y);
        Term cosh = square.coshOfRoot();
        Term sinh = square.sinhOfRootOverRoot();
        return new Port(cosh, z.times(sinh), y.times(sinh), cosh);
    }

    Port then(Port next) {
        return new Port(next.a.times(a).plus(next.b.times(c)), next.a.times(b).plus(next.b.times(d)), next.c.times(a).plus(next.d.times(c)),
                next.c.times(b).plus(next.d.times(d)));
    }

    Port minus(Port other) {
        return new Port(a.minus(other.a), b.minus(other.b), c.minus(other.c), d.minus(other.d));
    }

    Term voltage(Term v, Term i) {
        return a.times(v).minus(b.times(i));
    }

    Term current(Term v, Term i) {
        return d.times(i).minus(c.times(v));
    }

    /** The admittance that the far end sees, back through this stretch, where the near end has the given one behind it. */
    Term admittance(Term behind) {
        return c.plus(d.times(behind)).over(a.plus(b.times(behind)));
    }

    /** Both shunts of the equivalent pi together; its series impedance is b. */
    Term shunt() {
        Term skew = a.minus(d);
        return skew.times(skew).over(b).plus(c, 4).over(a.plus(d).plus(2));
    }
}
