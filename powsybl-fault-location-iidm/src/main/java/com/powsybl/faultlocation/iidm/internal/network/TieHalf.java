package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.commons.PowsyblException;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.IdentifiableType;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.commons.math3.complex.Complex;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * A dangling line: one half of a tie line, paired or not. PowSyBl 7.2 renamed its type, so that type is never named
 * and its getters are called by reflection.
 *
 * @param element the half in the network
 * @param z its series impedance in ohms
 * @param y its shunt admittance in siemens, all of which is at its network end
 */
record TieHalf(Connectable<?> element, Complex z, Complex y) {

    private static final IdentifiableType TYPE = Stream.of(IdentifiableType.values())
            .filter(type -> type.name().equals("DANGLING_LINE") || type.name().equals("BOUNDARY_LINE")).findFirst().orElseThrow();

    static TieHalf of(TieLine line, TwoSides side) {
        return of(line.getTerminal(side).getConnectable());
    }

    static TieHalf of(Connectable<?> half) {
        return new TieHalf(half, new Complex(get(half, "getR"), get(half, "getX")), new Complex(get(half, "getG"), get(half, "getB")));
    }

    /** The element may be null. */
    static boolean isHalf(Identifiable<?> element) {
        return element != null && element.getType() == TYPE;
    }

    static Stream<Identifiable<?>> all(Network network) {
        return network.getIdentifiableStream(TYPE);
    }

    /** The tie line of a half that is paired. */
    static Optional<TieLine> tieLineOf(Identifiable<?> half) {
        return ((Optional<?>) call(half, "getTieLine")).map(TieLine.class::cast);
    }

    private static double get(Connectable<?> half, String getter) {
        return (Double) call(half, getter);
    }

    private static Object call(Identifiable<?> half, String getter) {
        try {
            return MethodUtils.invokeMethod(half, getter);
        } catch (ReflectiveOperationException e) {
            throw new PowsyblException("The dangling line " + half.getId() + " cannot be read", e);
        }
    }
}
