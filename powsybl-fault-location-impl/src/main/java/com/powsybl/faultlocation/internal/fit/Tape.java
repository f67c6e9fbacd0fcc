package com.powsybl.faultlocation.internal.fit;

import java.util.Arrays;

/**
 * Records complex arithmetic, so that one backward sweep gives an equation's exact derivative with respect to every unknown. The steps
 * are kept in primitive arrays, which serve one evaluation after another: a fit records some thousands of them.
 */
public final class Tape {
    static final int CONSTANT = -1;

    private int size;
    /** For each step, its two operands and its derivative with respect to each. */
    private int[] operands = new int[1024];
    private double[] slopes = new double[2048];
    private double[] adjoints = new double[0];

    void clear() {
        size = 0;
    }

    /** Records a step and gives its position. */
    int record(int first, double firstRe, double firstIm, int second, double secondRe, double secondIm) {
        if (2 * size == operands.length) {
            operands = Arrays.copyOf(operands, 4 * size);
            slopes = Arrays.copyOf(slopes, 8 * size);
        }
        operands[2 * size] = first;
        operands[2 * size + 1] = second;
        slopes[4 * size] = firstRe;
        slopes[4 * size + 1] = firstIm;
        slopes[4 * size + 2] = secondRe;
        slopes[4 * size + 3] = secondIm;
        return size++;
    }

    /** The derivatives of one step with respect to all steps, as real and imaginary parts in turn; valid until the next call. */
    double[] sweep(int output) {
        if (adjoints.length < 2 * size) {
            adjoints = new double[2 * size];
        }
        Arrays.fill(adjoints, 0, 2 * size, 0);
        if (output != CONSTANT) {
            adjoints[2 * output] = 1;
        }
        for (int step = output; step >= 0; step--) {
            double re = adjoints[2 * step];
            double im = adjoints[2 * step + 1];
            if (re != 0 || im != 0) {
                pass(2 * step, re, im);
                pass(2 * step + 1, re, im);
            }
        }
        return adjoints;
    }

    private void pass(int slot, double re, double im) {
        int operand = operands[slot];
        if (operand != CONSTANT) {
            adjoints[2 * operand] += re * slopes[2 * slot] - im * slopes[2 * slot + 1];
            adjoints[2 * operand + 1] += re * slopes[2 * slot + 1] + im * slopes[2 * slot];
        }
    }
}
