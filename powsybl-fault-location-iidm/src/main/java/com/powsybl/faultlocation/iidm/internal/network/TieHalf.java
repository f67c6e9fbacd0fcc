package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.commons.PowsyblException;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.commons.math3.complex.Complex;

/**
 * One half of a tie line. PowSyBl 7.2 renamed its type, so that type is never named and its getters are called by reflection.
 *
 * @param element the half in the network
 * @param z its series impedance in ohms
 * @param y its shunt admittance in siemens, all of which is at its network end
 */
record TieHalf(Connectable<?> element, Complex z, Complex y) {

    static TieHalf of(TieLine line, TwoSides side) {
        Connectable<?> half = line.getTerminal(side).getConnectable();
        return new TieHalf(half, new Complex(get(half, "getR"), get(half, "getX")), new Complex(get(half, "getG"), get(half, "getB")));
    }

    private static double get(Connectable<?> half, String getter) {
        try {
            return (Double) MethodUtils.invokeMethod(half, getter);
        } catch (ReflectiveOperationException e) {
            throw new PowsyblException("The tie line's half " + half.getId() + " cannot be read", e);
        }
    }
}
