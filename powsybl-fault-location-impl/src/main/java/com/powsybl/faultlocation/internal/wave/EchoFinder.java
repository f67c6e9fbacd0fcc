package com.powsybl.faultlocation.internal.wave;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the echoes of a front, by correlating the aerial steps that follow it with its own. Times are in µs.
 *
 * <p>The correlation is 1 for an exact copy. It is divided by the RMS of the steps just before, on the same scale, since the secondary
 * circuits ring with the shape of the front too.
 */
final class EchoFinder {

    /** Echoes are rounded by their travel and their reflections to any of these widths, so the three are averaged. */
    private static final double[] WIDTHS = {2, 5, 10};
    /** So much of a front is its shape: its rise and first swing, before reflections from the neighbouring lines mix in. */
    private static final double SHAPE = 20;
    /** The ringing is measured over this time, which holds several of its periods. */
    private static final double RINGING = 60;
    /** However quiet the record, this share of the front is the least that can be told from its own tail. */
    private static final double LEAST_RINGING = 0.02;
    /** Finer samples add nothing to an echo that is some µs wide. */
    private static final double RESOLUTION = 0.5;
    /** A peak this far below the ringing cannot even be a rival to an echo. */
    private static final double WEAKEST = 0.1;

    private EchoFinder() {
    }

    /**
     * The echoes in order of their delays.
     *
     * @param phases with the front at time 0
     * @param longest the longest delay of interest
     */
    static List<Echo> find(Trace phases, double longest) {
        double margin = 2 * WIDTHS[WIDTHS.length - 1] + SHAPE;
        Trace aerial = phases.cut(-margin, longest + margin).averaged(RESOLUTION).aerial();
        double[] strengths = new double[Math.max(0, aerial.cut(0, longest + margin).length() - aerial.count(margin))];
        for (double width : WIDTHS) {
            Trace steps = aerial.steps(width).cut(-width, longest + margin);
            addStrengths(steps, steps.count(width + SHAPE), strengths);
        }
        List<Echo> echoes = new ArrayList<>();
        for (int k = 1; k < strengths.length - 1; k++) {
            double size = Math.abs(strengths[k]);
            if (size >= WEAKEST && size > Math.abs(strengths[k - 1]) && size >= Math.abs(strengths[k + 1])) {
                echoes.add(new Echo(k * aerial.interval(), strengths[k]));
            }
        }
        return echoes;
    }

    private static void addStrengths(Trace steps, int shapeLength, double[] strengths) {
        double[] squares = steps.squares();
        double shapeEnergy = Trace.sum(squares, 0, Math.min(shapeLength, squares.length));
        int ringingLength = steps.count(RINGING);
        double[] alpha = steps.channels()[0];
        double[] beta = steps.channels()[1];
        double ringingEnergy = 0;
        double perShapeEnergy = shapeLength / shapeEnergy / ringingLength;
        for (int delay = 0; delay < strengths.length; delay++) {
            double alphaProduct = 0;
            double betaProduct = 0;
            for (int k = 0; k < shapeLength; k++) {
                alphaProduct += alpha[k] * alpha[delay + k];
                betaProduct += beta[k] * beta[delay + k];
            }
            double ringing = Math.sqrt(Math.max(0, ringingEnergy) * perShapeEnergy);
            strengths[delay] += (alphaProduct + betaProduct) / (shapeEnergy * (ringing + LEAST_RINGING) * WIDTHS.length);
            ringingEnergy += squares[delay] - (delay < ringingLength ? 0 : squares[delay - ringingLength]);
        }
    }
}
